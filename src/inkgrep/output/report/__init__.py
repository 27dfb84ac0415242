"""The HTML report. `html` groups the hits by spelling and writes one file that needs no other, and
`clippings` cuts the words of each hit out of its scan, by the boxes that the OCR gave them.
"""
