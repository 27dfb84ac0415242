"""The forms in which hits are printed."""
