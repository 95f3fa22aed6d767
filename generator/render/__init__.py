"""One document model, written as LaTeX and PDF, as HTML and SVG, or as plain text."""
