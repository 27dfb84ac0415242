"""One plain file per measure. They are the oracle for the matcher."""
