"""Read and validate a question file, and draw its values."""
