"""How units, numbers and expressions are read and printed."""
