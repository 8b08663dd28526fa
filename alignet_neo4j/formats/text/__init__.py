"""From bytes to lines, cells and numbers, however the file was saved."""
