"""Lines, symbols and labels on a sheet. Nothing here knows of structures."""
