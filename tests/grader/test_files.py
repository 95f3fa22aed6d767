"""Sheet files as people save them, class lists, and the limits on size."""

import csv
import io
import zipfile
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from grader.sheets.files import read_tables
from grader.sheets.roster import Person, read_roster
from grader.sheets.table import MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES
from grader.sheets.writing import write_csv
from notation.errors import UnitloadError
from tests.grader.samples import ONE, PEOPLE, TWO, expected, make_key, part

SHEETS = Path(__file__).parents[1] / "cases" / "sheets"
ROWS = [["id", "name", "1a"], ["007", "Twö, Stüdent", "27,5 kN·m"], ["8", "Étudiant", "−1\n2"]]


def as_text(rows, separator=",", line_end="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\r\n").writerows(rows)
    return text.getvalue().replace("\r\n", line_end)


def xlsx(desk, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(desk.folder / "answers.xlsx")
    return desk.folder / "answers.xlsx"


def ods(desk, rows):
    names = ("office", "table", "text")
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in names)
    with zipfile.ZipFile(desk.folder / "answers.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="One">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return desk.folder / "answers.ods"


def ods_row(*texts, cell="", row=""):
    start = f'<table:table-cell office:value-type="string" {cell}>'
    cells = "".join(f"{start}<text:p>{text}</text:p></table:table-cell>" for text in texts)
    return f"<table:table-row {row}>{cells}</table:table-row>"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize(("separator", "line_end"), [",\n", ";\r", ("\t", "\r\n"), "|\n"])
def test_encodings_and_separators(desk, encoding, separator, line_end):
    (table,) = read_tables(desk.sheet(as_text(ROWS, separator, line_end).encode(encoding)))
    assert (table.rows, table.warnings) == (ROWS, ())


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", ["Stüdent Twö", "Étudiant O’Three"]),
        ("mac_roman", ["Stüdent Twö", "Étudiant Føur"]),
        ("cp1250", ["Słuchacz Piąty", "Łączny Uczeń"]),
        ("cp1251", ["Студент Первый", "Студентка Вторая"]),
        ("cp932", ["がくせい いちばん", "学生 にばん"]),
    ],
)
def test_a_guessed_code_page_is_named(desk, encoding, names):
    roster = read_roster(desk.sheet(as_text([["id", "name"], *enumerate(names)]).encode(encoding)))
    assert [person.name for person in roster.people] == names
    assert encoding in roster.warnings[0]


def test_the_marker_may_name_the_encoding(desk):
    path = desk.sheet("id,name\n1,Öğrenci".encode("cp1254"))
    assert read_roster(path, "cp1254").people[0].name == "Öğrenci"
    with pytest.raises(UnitloadError, match="not a text encoding"):
        read_roster(path, "klingon")


def test_a_declared_separator_and_html_tables(desk):
    page = "<table><tr><th>id<th>1a</tr><tr><td>7</td><td>10<sup>3</sup> &amp;</td></tr></table>"
    assert read_tables(desk.sheet(page, "a.xls"))[0].rows == [["id", "1a"], ["7", "10^(3) &"]]
    assert read_tables(desk.sheet("sep=;\nid;1a\n7;1,5"))[0].rows[1:] == [
        ["id", "1a"],
        ["7", "1,5"],
    ]


def test_xls_keeps_its_errors_and_dates(desk):
    desk.grade(Path(__file__).parent / "files" / "damaged.xls")
    assert desk.details("typed")[ONE] == ["27.5", "#NAME?", "6.8 mm"]
    assert desk.details()[TWO] == ["wrong", "correct", "review"]
    assert "sheet Notes" in desk.told("Unused sheets")


def test_ods(desk):
    gap = ods_row(row='table:number-rows-repeated="1048000"')
    desk.grade(
        ods(desk, ods_row("id", "1a", "1b", "2a") + ods_row(ONE, "27,5", "#NAME?", "7") + gap)
    )
    assert desk.details()[ONE] == ["correct", "review", "wrong"]


def test_a_formula_that_was_never_worked_out_is_not_blank(desk):
    desk.grade(xlsx(desk, One=[["id", "1a", "1b", "2a"], [ONE, "=55/2", "=-36.5 kNm", "=B2/4"]]))
    assert desk.details()[ONE] == ["correct", "correct", "review"]


def test_number_cells_have_no_decimal_mark_but_may_be_percentages(desk):
    desk.issue(make_key([[part(), part("1b", "%")]], lambda _: [expected(2.751), expected(12)]))
    desk.grade(xlsx(desk, One=[["id", "1a", "1b"], [ONE, 2.751, 0.12]]), decimal_mark="comma")
    assert desk.details()[ONE] == ["correct", "review"]


def test_every_sheet_of_a_workbook_is_read_unless_one_is_named(desk):
    path = xlsx(desk, Morning=[["id", "1a"], [ONE, 27.5]], Evening=[["id", "1a"], [TWO, 27.5]])
    assert [s.total for s in desk.grade(path).students] == [2, 2, None, None]
    assert [s.total for s in desk.grade(path, sheet="evening").students] == [None, 2, None, None]
    assert [person.id for person in read_roster(path).people] == [ONE, TWO]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"%PDF-1.7", "not a sheet"),
        (b"PK\x03\x04broken", "damaged"),
        (b"\xd0\xcf\x11\xe0broken", "damaged"),
        (b"id,1a\n1,\x00\x01\x02 and more", "neither text nor"),
        (b'id,1a\n1,2\n2,"3\n3,4\n', "line 3: a quotation mark"),
        ("id,1a\n1,−2\n".encode() + b"2,\xb5m", "line 3: it mixes"),
        ("id,name\n1,Twö Føur Łast\n".encode() + b"2,\xe9", "line 3: it mixes"),
        (b"id\n" + b"x" * 200_000, "line 2: a cell has more"),
        (b"1\n" * (MAX_ROWS + 1), "limit of 500,000 rows"),
        (b"a," * MAX_COLUMNS, "limit of 5,000 columns"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_files_that_are_refused(desk, content, message):
    with pytest.raises(UnitloadError, match=message) as refusal:
        read_tables(desk.sheet(content))
    assert "answers.csv" in str(refusal.value)


def test_the_limit_on_file_size(desk):
    with desk.sheet("").open("wb") as file:
        file.truncate(MAX_FILE_BYTES + 1)
    with pytest.raises(UnitloadError, match="limit of 50 MB"):
        read_tables(desk.folder / "answers.csv")


def test_the_limit_on_unpacked_size(desk):
    path = xlsx(desk, One=[["id"]])
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/media/large.bin", "w") as member,
    ):
        member.writelines([bytes(2**20)] * (MAX_UNPACKED_BYTES // 2**20))
    with pytest.raises(UnitloadError, match="limit of 200 MB"):
        read_tables(path)


def test_small_workbooks_that_would_fill_memory(desk):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "id", "stray"
    book.save(desk.folder / "far.xlsx")
    repeated = ods_row(
        "x", cell='table:number-columns-repeated="4000"', row='table:number-rows-repeated="9000"'
    )
    for path in (desk.folder / "far.xlsx", ods(desk, repeated)):
        with pytest.raises(UnitloadError, match="more than the limit"):
            read_tables(path)


@pytest.mark.parametrize("path", sorted(SHEETS.glob("*roster*")), ids=lambda path: path.name)
def test_rosters_of_real_systems(path):
    people = read_roster(path).people
    assert [person.id for person in people] == [id_ for id_, _, _ in PEOPLE]
    assert people[1].name in ("Stüdent Twö", "Twö, Stüdent")
    assert people[1].username == "stu002" or people[1].email == "stu002@example.edu"


def test_a_roster_without_ids_says_what_it_used(desk):
    roster = read_roster(
        desk.sheet("Class list\n\nSurname;Name;Username;Student ID\nOne;Max;max1;\n")
    )
    assert roster.people == (Person("max1", "Max One", "", "max1"),)
    assert "username serves" in roster.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        "LastName,FirstName,ID,SIS User ID,SIS Login ID\nOne,Student,7,001,a\nTwo,Student,8,002,b\n"
        "Student,Test,9,,0a1b2c3d4e5f6071",
        "OrgDefinedId,Username\n#001,#a\n#002,#b",
        "id,name\n001,Student One\nname,id\nStudent Two,002",
    ],
)
def test_more_shapes_of_roster(desk, text):
    assert [person.id for person in read_roster(desk.sheet(text)).people] == ["001", "002"]


def test_ids_are_kept_as_written(desk):
    ids = ["007", "7", "ab", "AB", "../x", "CON", "李明", "max", "total", "count"]
    text = as_text([["id", "name"], *([id_, "Student"] for id_ in ids)])
    assert [person.id for person in read_roster(desk.sheet(text)).people] == ids


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,name\n1,A\n2,B\n 1 ,C", "line 4: the id '1' is a duplicate of that at line 2"),
        ("id,name\n1,A\n,Student Two", "line 3: Student Two has an empty id"),
        ("id,name\n2.04E+11,A", "line 2: a spreadsheet has turned"),
        ("id,name\n1,One, Student", "line 2: this row has more cells"),
        ("id,name\n1,A\n\0practice,B", "line 3: it holds a NUL"),  # practice draws as that id
        ("id,name\n", "no students"),
        ("1,Student One\n", "no column is headed id"),
    ],
)
def test_rosters_that_are_refused(desk, text, message):
    with pytest.raises(UnitloadError, match=message):
        read_roster(desk.sheet(text))


def test_written_text_is_never_a_formula(tmp_path):
    guarded = ["=1+1", "+A1", "@SUM(1)", "-2+3", "-36.5 kNm", "\t=1", " =1", "＝1"]
    write_csv(tmp_path / "a.csv", [guarded, ["-7.4", Decimal("-7.40"), "-", None, "é", 3]])
    first, second = (tmp_path / "a.csv").read_bytes().decode("utf-8").splitlines()
    assert first == "\ufeff" + ",".join(f"'{text}" for text in guarded)
    assert second == "-7.4,-7.4,-,,é,3"


def test_a_gradebook_that_is_a_workbook_comes_back_as_csv_and_says_so(desk):
    book = xlsx(desk, Grades=[["ID number", "Quiz: Midterm (Real)"], [ONE, "-"], [TWO, 1.5]])
    desk.grade(f"id,1a,1b,2a\n{ONE},27.5,-36.5,0", gradebook=book)
    filled = read_tables(desk.out / "gradebook-filled.csv")[0]
    assert filled.rows[1:] == [[ONE, "4"], [TWO, "1.5"]]
    assert "The copy is CSV, with the values of sheet Grades" in desk.told("Gradebook")
