"""Marking from the key alone: sheets, typed answers, verdicts and reports."""
