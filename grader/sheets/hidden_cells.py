"""Cells that calamine reads as empty although they are not: errors, and formulas with no value.

Excel takes "-36.5 kNm" for a formula and shows #NAME?. That must not pass for a blank answer.
"""

from __future__ import annotations

import html
import posixpath
import re
import struct
from zipfile import ZipFile

from grader.sheets.table import check_size

Cells = dict[tuple[int, int], str]  # by row and column, from 0

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>')
_ODD_CELL = re.compile(
    rb"<(?:\w+:)?c\s([^>]*)(?<!/)>\s*"
    rb"(?:<(?:\w+:)?f\b[^>]*?(?:/>|>([^<]*)</(?:\w+:)?f>)\s*(?:<(?:\w+:)?v>([^<]*))?"
    rb"|<(?:\w+:)?v>(#[^<]*))"
)
_XLS_SHEET = re.compile(rb"\x09\x08[\x08\x10]\x00\x00[\x05\x06]\x10\x00")
# A BOOLERR record that holds an error, or a FORMULA record whose result is one.
_XLS_ERROR = re.compile(
    rb"\x05\x02\x08\x00(.{4})..(.)\x01|\x06\x00..(.{4})..\x02.(.)...\xff\xff", re.S
)
_XLS_CODES = {7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


def xlsx_cells(archive: ZipFile, file: str) -> dict[str, Cells]:
    """By sheet name. Also refuses a sheet that is too large, before memory is set aside for it."""
    links = _attributes(archive.read("xl/_rels/workbook.xml.rels"), b"Relationship")
    targets = {link["Id"]: link["Target"] for link in links}
    found = {}
    for sheet in _attributes(archive.read("xl/workbook.xml"), b"sheet"):
        xml = archive.read(posixpath.join("/xl", targets[sheet["id"]]).lstrip("/"))
        letters, last_row = {b"A"}, 0
        for filled in _FILLED_CELL.finditer(xml):
            letters.add(filled[1])
            last_row = max(last_row, int(filled[2]))
        check_size(last_row, max(map(_column, letters)) + 1, file)
        found[sheet["name"]] = _odd_cells(xml)
    return found


def _odd_cells(xml: bytes) -> Cells:
    cells = {}
    for attributes, formula, result, error in _ODD_CELL.findall(xml):
        place = re.search(rb'\br="([A-Z]+)(\d+)"', attributes)
        if place and (error or result or b't="str"' not in attributes):
            text = error or result or b"=" + formula
            cells[int(place[2]) - 1, _column(place[1])] = html.unescape(text.decode("utf-8"))
    return cells


def _attributes(xml: bytes, tag: bytes) -> list[dict[str, str]]:
    elements = re.findall(rb"<(?:\w+:)?" + tag + rb'((?:\s+[\w:]+="[^"]*")+)', xml)
    pairs = (re.findall(r'(\w+)="([^"]*)"', element.decode("utf-8")) for element in elements)
    return [{name: html.unescape(value) for name, value in each} for each in pairs]


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def xls_cells(content: bytes) -> list[Cells]:
    """For each worksheet in turn."""
    sheets = []
    for records in _XLS_SHEET.split(content)[1:]:
        cells: Cells = {}
        for plain_place, plain_code, place, code in _XLS_ERROR.findall(records):
            row, column = struct.unpack("<HH", plain_place or place)
            if column < 256 and (error := _XLS_CODES.get((plain_code or code)[0])):
                cells[row, column] = error
        sheets.append(cells)
    return sheets
