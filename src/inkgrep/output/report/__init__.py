"""The HTML report: one file that needs no other.

`html` groups the hits by spelling and writes the page. `clippings` cuts the words of each hit out of its
scan, by their boxes. `links` lead back to scans and sources, and `chart` draws the timeline.
"""
