"""Checking a YAML file's shape with pydantic, with errors that give the line and a remedy."""

from __future__ import annotations

from typing import Any, Self, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    ModelWrapValidatorHandler,
    PrivateAttr,
    ValidationError,
    model_validator,
)

from generator.yamlfile import Map
from notation.errors import Place, UnitloadError, suggest

_EXPECTED = {
    "dict_type": "a map of `key: value`",
    "model_type": "a map of `key: value`",
    "list_type": "a list, as in [a, b]",
    "tuple_type": "a list, as in [a, b]",
    "string_type": "text; quote it if it starts with { or [, or holds a colon",
    "bool_parsing": "true or false",
    "int_parsing": "a whole number",
}


class Entry(BaseModel):
    """A map in a file. Unknown keys are refused, and a key with no value counts as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)
    _place: Place = PrivateAttr(Place(""))
    _key_places: dict[str, Place] = PrivateAttr({})

    def place(self, key: str = "") -> Place:
        return self._key_places.get(key, self._place)

    @model_validator(mode="wrap")
    @classmethod
    def _remember_places(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(data, Map):
            return handler(data)
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in data:
            if key not in known:
                raise UnitloadError(f"'{key}' is not a key here", suggest(key, known), key.place)
        entry = handler({key: value for key, value in data.items() if value is not None})
        entry._place, entry._key_places = data.place, {key: key.place for key in data}
        return entry


Model = TypeVar("Model", bound=BaseModel)


def validate(model: type[Model], data: Map) -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problem = error.errors()[0]
        place = _deepest_place(data, problem["loc"])
        kind, context = problem["type"], problem.get("ctx", {})
        if kind == "missing":
            cause, remedy = f"'{problem['loc'][-1]}' is missing", "Add it."
        elif kind == "extra_forbidden":
            cause, remedy = f"'{problem['loc'][-1]}' is not a key here", "Check its spelling."
        elif kind == "too_long":
            cause = f"it has over the limit of {context['max_length']} entries"
            remedy = "Use fewer."
        elif kind == "too_short":
            cause, remedy = "it has too few entries", f"Give at least {context['min_length']}."
        elif kind == "literal_error":
            cause, remedy = f"'{problem['input']}' is not allowed", f"Use {context['expected']}."
        else:
            cause = "the value is not of the right form"
            message = problem["msg"].removeprefix("Value error, ").rstrip(".")
            remedy = f"Write {_EXPECTED[kind]}." if kind in _EXPECTED else f"{message}."
        raise UnitloadError(cause, remedy, place) from error


def _deepest_place(data: Any, path: tuple[int | str, ...]) -> Place:
    place: Place = data.place
    for step in path:
        if isinstance(data, dict) and step in data:
            place, data = next(key.place for key in data if key == step), data[step]
        elif isinstance(data, list) and isinstance(step, int) and step < len(data):
            data = data[step]
            place = getattr(data, "place", place)
    return place


def refuse_newer(data: Map, supported: int) -> None:
    """Before anything else, since a newer file may hold keys that this version does not know."""
    version = data.get("format")
    if isinstance(version, str) and version.isdecimal() and int(version[:9]) > supported:
        raise UnitloadError(
            f"it is in format {version}, and this Unitload reads up to {supported}",
            "Upgrade Unitload.",
            getattr(version, "place", data.place),
        )
