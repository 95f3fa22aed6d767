"""The questions on offer: read when first needed, and again when their files change."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.bank import BANK_FOLDER, Listing, is_exam, listing, question_files, select
from generator.questions import Question, load_question
from generator.yamlfile import Map, read_yaml
from notation.errors import Place, UnitloadError, suggest

STANDARD = "standard"  # names our own bank among a setter's folders
NO_TOPIC = "other"


class UnknownQuestion(UnitloadError):
    """No bank on the shelf has it."""


@dataclass(frozen=True)
class Focus:
    """What a student has asked to practise. Nothing stands for everything."""

    topics: tuple[str, ...] = ()
    difficulties: tuple[str, ...] = ()
    questions: tuple[str, ...] = ()


@dataclass
class _File:
    stamp: tuple[int, int]
    listing: Listing | None  # None for an exam, which is never served
    fault: UnitloadError | None = None
    question: Question | None = None


class Shelf:
    """A question is found by its id among these banks alone, and never by a path."""

    def __init__(self, banks: Sequence[str | Path] = ()) -> None:
        self.banks = tuple(dict.fromkeys(map(_located, banks or [BANK_FOLDER])))
        self._files: dict[Path, _File] = {}
        self._lock = threading.Lock()

    def listings(self) -> list[Listing]:
        return [file.listing for file in self._by_id().values() if file.listing and not file.fault]

    def pool(self, focus: Focus) -> list[Listing]:
        """The questions that fit; there is at least one."""
        for name in focus.questions:
            self.question(name)
        if not (found := self.listings()):
            raise next(iter(self.faults()), None) or UnitloadError(
                f"there are no question files in {', '.join(b.resolve().name for b in self.banks)}",
                "Give a folder that holds questions as .yaml files.",
            )
        fitting = select(found, focus.topics, difficulties=focus.difficulties)
        if pool := [each for each in fitting if not focus.questions or each.id in focus.questions]:
            return pool
        raise UnitloadError("no question fits all of those choices", "Leave one of them out.")

    def question(self, name: str) -> Question:
        files = self._by_id()
        if name not in files:
            raise UnknownQuestion(f"there is no question '{name}'", suggest(name, files))
        return self._loaded(files[name])

    def faults(self) -> list[UnitloadError]:
        """What is wrong with the setter's own files."""
        files, faults = self._by_id(), []
        for path, file in self._files.items():
            if file.listing is None or path.is_relative_to(BANK_FOLDER):
                continue
            try:
                self._loaded(file)
            except UnitloadError as error:
                faults.append(error.at(Place(str(path))))
                continue
            if (first := files.get(file.listing.id, file)) is not file and first.listing:
                cause = f"{first.listing.path.name} has the id '{file.listing.id}' too"
                faults.append(UnitloadError(cause, "Change one of them.", Place(str(path))))
        return faults

    def _loaded(self, file: _File) -> Question:
        if file.fault:
            raise file.fault.with_traceback(None)
        assert file.listing
        with self._lock:
            # A failure is not kept: its cause may be a picture, which has its own time stamp.
            file.question = file.question or load_question(file.listing.path)
            return file.question

    def _by_id(self) -> dict[str, _File]:
        """Of two files with one id, that of the earlier bank."""
        with self._lock:
            if not self._files or self.banks != (BANK_FOLDER,):  # ours changes only on upgrade
                paths = (path for bank in self.banks for path in _files_in(bank))
                self._files = {p: file for p in paths if (file := _read(p, self._files.get(p)))}
            found: dict[str, _File] = {}
            for file in self._files.values():
                if file.listing:
                    found.setdefault(file.listing.id, file)
            return found


def _located(bank: str | Path) -> Path:
    path = Path(bank)
    if path.exists():
        return path
    if str(bank) == STANDARD:
        return BANK_FOLDER
    remedy = f"Give a folder of questions, or '{STANDARD}' for those that come with Unitload."
    raise UnitloadError("there is no such folder", remedy, Place(str(path)))


def _files_in(bank: Path) -> list[Path]:
    return [bank] if bank.is_file() else question_files(bank)


def _read(path: Path, before: _File | None) -> _File | None:
    try:
        status = path.stat()
    except OSError:  # an editor is part of the way through saving it
        return None
    stamp = status.st_mtime_ns, status.st_size
    if before and before.stamp == stamp:
        return before
    try:
        data = read_yaml(path)
    except UnitloadError as error:
        # It keeps the id that it had, so that reloading its page shows the error.
        return _File(stamp, before.listing if before else listing(Map(), path), error)
    if is_exam(data):
        return _File(stamp, None)
    found = listing(data, path)
    return _File(stamp, replace(found, topics=tidy_topics(found.topics)))


def tidy_topics(topics: Sequence[str]) -> tuple[str, ...]:
    """Every question has a topic, and capitals do not make a new one."""
    return tuple(dict.fromkeys(filter(None, (t.strip().lower() for t in topics)))) or (NO_TOPIC,)


def by_topic(listings: Sequence[Listing]) -> dict[str, list[Listing]]:
    """The largest topics first."""
    found: dict[str, list[Listing]] = {}
    for each in listings:
        for topic in each.topics:
            found.setdefault(topic, []).append(each)
    return dict(sorted(found.items(), key=lambda pair: (-len(pair[1]), pair[0])))


def topic_title(topic: str) -> str:
    return topic.replace("-", " ").capitalize()
