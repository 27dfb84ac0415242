"""How distances are shown."""
