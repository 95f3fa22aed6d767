"""Class lists, answer sheets and gradebooks, in the shapes in which they really come."""
