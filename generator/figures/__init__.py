"""A structure or a result as plain shapes and labels."""
