"""The steps that a marker expects, with their marks."""
