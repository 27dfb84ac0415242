"""One file per command: each parses its arguments, calls the library and sets the exit status."""
