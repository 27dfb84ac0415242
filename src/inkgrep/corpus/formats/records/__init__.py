"""Data sets, in which `--field` names the text: JSON and JSON Lines, tables, and Parquet.

Each reader streams its file, and gives a `Record` for each row. `paths` finds a field in a nested one.
"""
