"""OCR text, with or without its corrections, becomes a confusion list."""
