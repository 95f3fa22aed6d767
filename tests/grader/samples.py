"""Small keys and sheets, made directly."""

import csv
from decimal import Decimal

from grader.key import Expected, Item, Key, Part, Question, Student, Variant, write_key
from grader.marking import mark_question
from notation.tolerances import parse_tolerance
from notation.units import parse_unit
from unitload.marking import grade

PEOPLE = [
    ("00410001", "Student One", "stu001"),
    ("00410002", "Stüdent Twö", "stu002"),
    ("20410003", "Étudiant O'Three", "stu003"),
    ("20410004", "Student Føur-Łast", "stu004"),
]
ONE, TWO, THREE, FOUR = (id_ for id_, _, _ in PEOPLE)


def part(label="1a", unit="kN", tolerance="1%", marks=2, **more):
    unit = parse_unit(unit)
    tolerance = parse_tolerance(tolerance, unit)
    return Part(label[-1], label, Decimal(marks), unit=unit, tolerance=tolerance, **more)


def expected(value, **more):
    return Expected(Decimal(str(value)), **more)


def mark_one(typed, value, unit="kN", decimal_mark=None, **more):
    return mark_question([part(unit=unit, **more)], [expected(value)], [typed], decimal_mark)[0]


def make_key(questions, keys, people=PEOPLE, **more):
    """`questions` holds lists of parts; `keys(n)` gives the nth student's `Expected` for each."""

    def student(number, id_, name, username):
        own = iter(keys(number))
        variants = tuple(Variant({"P": "8 kN"}, tuple(next(own) for _ in q)) for q in questions)
        return Student(id_, variants, name, f"{username}@example.edu", username, id_)

    return Key(
        "Midterm",
        "0123abcd",
        tuple(
            Question(number, (Item(f"q{number}", f"Beam {number}", "f00d", tuple(parts)),))
            for number, parts in enumerate(questions, 1)
        ),
        tuple(student(number, *person) for number, person in enumerate(people)),
        **more,
    )


def midterm(people=PEOPLE):
    """1b is -4/3 m times 1a, roughly, so that it can be followed through."""
    questions = [[part("1a"), part("1b", "kN*m")], [part("2a", "mm")]]
    follows = ("-36.5/27.5*part(a)",)
    own = [expected(27.5), expected(-36.5, formulas=follows), expected(6.8)]
    return make_key(questions, lambda _: own, people)


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


class Desk:
    """An exam's folder, its sheets and its results."""

    def __init__(self, folder, key):
        self.folder, self.exam, self.out = folder, folder / "exam", folder / "results"
        self.issue(key)

    def issue(self, key):
        write_key(self.exam / "key.json", key)

    def sheet(self, content, name="answers.csv"):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8"))
        return path

    def grade(self, *contents, reports=False, **options):
        paths = [
            self.sheet(each, f"answers{n or ''}.csv") if isinstance(each, str | bytes) else each
            for n, each in enumerate(contents)
        ]
        self.paths = paths or self.paths
        self.marking = grade(self.exam, self.paths, self.out, reports=reports, **options)
        return self.marking

    def details(self, column="verdict"):
        found = {}
        for row in read_csv(self.out / "details.csv"):
            found.setdefault(row["id"], []).append(row[column])
        return found

    def marks(self):
        return {row["id"]: row for row in read_csv(self.out / "marks.csv")}

    def review(self):
        return read_csv(self.out / "review.csv")

    def save_review(self, rows, encoding="utf-8-sig", **dialect):
        path = self.out / "review.csv"
        with path.open("w", encoding=encoding, errors="replace", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]), **dialect)
            writer.writeheader()
            writer.writerows(rows)

    def decide(self, id_, label, **cells):
        rows = self.review()
        (row,) = (row for row in rows if (row["id"], row["part"]) == (id_, label))
        row.update(cells)
        self.save_review(rows)

    def told(self, topic):
        return " ".join(n.text for n in self.marking.notices if n.topic.startswith(topic))
