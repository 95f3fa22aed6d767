"""Practice for students, shared by the browser, the terminal and the worksheet."""
