"""The key: all that marking needs. `docs/key-format.md` describes its file."""

from grader.key.file import KEY_FILE, LOCK_FILE, read_key, write_key
from grader.key.model import (
    SENSES,
    Band,
    Expected,
    Item,
    Key,
    Kind,
    Mistake,
    Part,
    Question,
    Section,
    Sense,
    Student,
    Variant,
    keep_amendments,
    option_letter,
    seed_fingerprint,
)

__all__ = [
    "KEY_FILE",
    "LOCK_FILE",
    "SENSES",
    "Band",
    "Expected",
    "Item",
    "Key",
    "Kind",
    "Mistake",
    "Part",
    "Question",
    "Section",
    "Sense",
    "Student",
    "Variant",
    "keep_amendments",
    "option_letter",
    "read_key",
    "seed_fingerprint",
    "write_key",
]
