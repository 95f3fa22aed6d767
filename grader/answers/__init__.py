"""Reading what a student typed. Nothing here knows the right answer."""
