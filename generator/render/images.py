"""A setter's own pictures."""

from __future__ import annotations

import hashlib
import re
import struct
import zlib
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from threading import Lock

from notation.errors import Place, UnitloadError

MAX_BYTES = 20_000_000
PDFIUM = Lock()  # held while using it, as it is not safe in threads

_PNG = b"\x89PNG\r\n\x1a\n"
_KINDS = {_PNG: "png", b"\xff\xd8\xff": "jpg", b"%PDF-": "pdf"}
_NAME = re.compile(r"image-[0-9a-f]{16}\.(?:png|jpg|pdf)")
# Names follow from content, so what is remembered here can never be stale.
_BY_NAME: dict[str, bytes] = {}


@dataclass(frozen=True)
class Picture:
    kind: str
    content: bytes


def read_picture(path: Path) -> Picture:
    try:
        status = path.stat()
        if status.st_size > MAX_BYTES:
            raise _refusal(path, f"it is larger than {MAX_BYTES // 10**6} MB")
        return _read(path, status.st_mtime_ns, status.st_size)
    except OSError as error:
        raise _refusal(path, error.strerror or str(error)) from error


def stored_name(path: Path) -> str:
    """What LaTeX calls the picture. It says nothing of where the picture came from."""
    return _remember(read_picture(path))


def pictures_in(latex: str) -> dict[str, bytes]:
    """The files that this LaTeX needs beside it."""
    return {name: _BY_NAME[name] for name in _NAME.findall(latex) if name in _BY_NAME}


@lru_cache(maxsize=16)
def first_page_png(pdf: bytes, pixels: int = 1200) -> bytes:
    """For browsers, which cannot show a PDF as a picture."""
    import pypdfium2

    try:
        with PDFIUM, pypdfium2.PdfDocument(pdf) as document:
            page = document[0]
            scale = pixels / max(page.get_size())
            bitmap = page.render(scale, force_bitmap_format=2, rev_byteorder=True)  # 2 is RGB
            width, height, stride = bitmap.width, bitmap.height, bitmap.stride
            raw = bytes(bitmap.buffer)
            bitmap.close()
    except pypdfium2.PdfiumError as error:
        raise UnitloadError("a picture is a damaged PDF", "Export it again.") from error
    rows = b"".join(b"\0" + raw[y * stride : y * stride + 3 * width] for y in range(height))
    header = struct.pack(">2I5B", width, height, 8, 2, 0, 0, 0)
    return _PNG + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in (b"IHDR" + header, b"IDAT" + zlib.compress(rows), b"IEND")
    )


@lru_cache(maxsize=64)
def _remember(picture: Picture) -> str:
    name = f"image-{hashlib.sha256(picture.content).hexdigest()[:16]}.{picture.kind}"
    _BY_NAME[name] = picture.content
    return name


@lru_cache(maxsize=64)
def _read(path: Path, *_version: int) -> Picture:
    content = path.read_bytes()
    for signature, kind in _KINDS.items():
        if content.startswith(signature):
            return Picture(kind, content)
    raise _refusal(path, "it is not a PNG, JPEG or PDF")


def _refusal(path: Path, why: str) -> UnitloadError:
    return UnitloadError(
        f"cannot use this picture: {why}", "Give a PNG, JPEG or PDF file.", Place(str(path))
    )
