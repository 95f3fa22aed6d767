"""JSON Schemas, so that editors complete and check question and exam files."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core.core_schema import WithDefaultSchema

from generator.exams import ExamEntry
from generator.questions.schema import QuestionEntry


def schema(kind: Literal["question", "exam"]) -> dict[str, Any]:
    """It checks a file's shape. Names and dimensions are checked when the file is read."""
    models: dict[str, type[BaseModel]] = {"question": QuestionEntry, "exam": ExamEntry}
    generated = models[kind].model_json_schema(schema_generator=_WithoutDefaults)
    return {"$schema": _WithoutDefaults.schema_dialect, **generated, "title": f"Unitload {kind}"}


class _WithoutDefaults(GenerateJsonSchema):
    """Our defaults are objects such as units, which mean nothing to an editor."""

    def default_schema(self, schema: WithDefaultSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False
