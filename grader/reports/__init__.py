"""What is made from the marks for people to read."""
