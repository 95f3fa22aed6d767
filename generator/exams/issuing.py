"""Building an exam into a folder, without ever changing what was issued before."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.exams import folder as layout
from generator.exams.batches import Batch, Made, Order
from generator.exams.changes import refuse_changes
from generator.exams.documents import paper_and_scheme
from generator.exams.enrolment import Enrolment, enrol
from generator.exams.exam import Exam
from generator.exams.folder import PAPERS, SCHEMES, is_whole, pdf_path, source_path
from generator.exams.keys import blank_key, with_common_senses
from generator.exams.precision import counted
from generator.exams.sheets import is_filled_in, write_blank_sheet, write_model_sheet
from generator.exams.variants import draw_variants
from generator.exams.workers import make_batches, share_out
from generator.render.pdf import join_files
from generator.working.closed_forms import showing_closed_forms
from grader.key import KEY_FILE, Key, read_key, seed_fingerprint, write_key
from grader.sheets.roster import Person
from notation.errors import Place, UnitloadError

Progress = Callable[[int, int], None]  # students done, and students to do


@dataclass(frozen=True)
class Options:
    pdf: bool = True
    jobs: int = 1
    redraw: Collection[str] = ()
    start_again: bool = False


@dataclass(frozen=True)
class BuildResult:
    """What a build did. Each student's id is in one of `drawn`, `completed` and `kept`."""

    folder: Path
    drawn: tuple[str, ...]
    """Given new values: new students, and resits."""
    completed: tuple[str, ...]
    """Issued before, with files that were missing and have been made from the same values."""
    kept: tuple[str, ...]
    papers: dict[str, Path]
    """Each student's current paper: the PDF, or the LaTeX source when no PDF was asked for."""
    print_file: Path | None
    """The papers that this build made, joined for double-sided printing."""
    set_aside: Path | None
    """Where starting again put the earlier build."""
    warnings: tuple[str, ...]


def issue_exam(
    exam: Exam, people: Sequence[Person], folder: Path, options: Options, progress: Progress
) -> BuildResult:
    with layout.opened(folder) as draft, showing_closed_forms():
        fingerprint = seed_fingerprint(exam.seed)
        issued = None if options.start_again else _issued_key(folder)
        if issued:
            refuse_changes(exam, fingerprint, issued, folder)
        before = Enrolment(issued.students, issued.superseded) if issued else Enrolment(())
        enrolment = enrol(before, people, options.redraw)
        orders = list(_orders(enrolment, folder, options))
        progress(0, len(orders))
        key = issued or blank_key(exam, draw_variants(exam, orders[0].student, ()), fingerprint)
        made, pieces = _make(exam, orders, draft, options, progress)
        fresh = {student.id: student for student in made.students}
        students = tuple(fresh.get(student.id, student) for student in enrolment.students)
        key = replace(key, students=students, superseded=enrolment.superseded)
        key = with_common_senses(key, made.senses)
        keep_sheet = issued is not None and is_filled_in(folder, key)
        print_name = layout.next_print_file(draft if options.start_again else folder)
        _finish_draft(draft, key, pieces, print_name, keep_sheet=keep_sheet)
        set_aside = layout.set_aside(folder) if options.start_again else None
        layout.issue(draft)
    drawn = {order.student.id for order in orders if not order.student.variants}
    paper = pdf_path if options.pdf else source_path
    return BuildResult(
        folder=folder,
        drawn=tuple(s.id for s in students if s.id in drawn),
        completed=tuple(s.id for s in students if s.id in fresh and s.id not in drawn),
        kept=tuple(s.id for s in students if s.id not in fresh),
        papers={s.id: folder / paper(PAPERS, s.stem) for s in students},
        print_file=folder / print_name if pieces else None,
        set_aside=set_aside,
        warnings=tuple(_warnings(exam, key, made.warnings, keep_sheet and bool(drawn))),
    )


def _issued_key(folder: Path) -> Key | None:
    if (folder / KEY_FILE).exists():
        return read_key(folder / KEY_FILE)
    for pattern in (f"{PAPERS}/*.pdf", f"{SCHEMES}/*.pdf", layout.BLANK_SHEET):
        if found := next(folder.glob(pattern), None):
            raise UnitloadError(
                f"it holds {found.relative_to(folder)}, but no {KEY_FILE}",
                f"Restore {KEY_FILE}, or build into a new folder, or add --start-again to move "
                f"what is there to {folder / layout.EARLIER}.",
                Place(str(folder)),
            )
    return None


def _orders(enrolment: Enrolment, folder: Path, options: Options) -> Iterator[Order]:
    earlier = defaultdict(list)
    for student in enrolment.superseded:
        earlier[student.id].append(student)
    forms = (source_path, pdf_path) if options.pdf else (source_path,)
    for student in enrolment.students:
        files = {path(kind, student.stem) for path in forms for kind in (PAPERS, SCHEMES)}
        if student.variants:
            files = {file for file in files if not is_whole(folder / file)}
            # A source that --no-pdf wrote may be older than the cover that the PDF will have.
            files |= {source_path(f.parent.name, student.stem) for f in files if f.suffix == ".pdf"}
        if files:
            yield Order(student, frozenset(files), tuple(earlier[student.id]))


def _make(
    exam: Exam, orders: Sequence[Order], draft: Path, options: Options, progress: Progress
) -> tuple[Made, list[Path]]:
    """Also gives the pieces of the print file."""
    batches = [
        Batch(share, draft, draft / f".print-{number}.pdf")
        for number, share in enumerate(share_out(orders, len(exam.items), options.jobs))
    ]
    if len(batches) > 1:
        # One paper first, so that forked workers share its closed forms and compiled templates.
        paper_and_scheme(exam, orders[0].student, draw_variants(exam, orders[0].student, ()))
    whole = Made()
    for made in make_batches(exam, batches, options.jobs, lambda done: progress(done, len(orders))):
        whole.students += made.students
        whole.senses |= made.senses
        whole.warnings += made.warnings
    return whole, [batch.print_file for batch in batches if batch.print_file.exists()]


def _finish_draft(
    draft: Path, key: Key, pieces: Sequence[Path], print_name: str, *, keep_sheet: bool
) -> None:
    if pieces:
        join_files(pieces, draft / print_name)
    for piece in pieces:
        piece.unlink()
    write_model_sheet(draft, key)
    if not keep_sheet:
        write_blank_sheet(draft, key)
    write_key(draft / KEY_FILE, key)


def _warnings(exam: Exam, key: Key, counts: Counter[str], stale_sheet: bool) -> Iterator[str]:
    yield from exam.warnings
    for warning, count in counts.items():
        yield f"{warning} ({counted(count, 'student')})."
    known = {student.id for student in key.students}
    if strangers := [id_ for id_ in exam.entry.large_print_for if id_ not in known]:
        yield f"large_print_for names {', '.join(strangers)}, but no student has that id."
    if stale_sheet:
        yield f"{layout.BLANK_SHEET} has been edited, so it was kept. Add the new students' rows."
