"""A structure's forces and movements. Knows no YAML, LaTeX or marks."""
