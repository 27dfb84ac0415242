"""The local score."""
