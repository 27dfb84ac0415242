"""The JSON that OCR programs and services write.

Each says every word several times over, as part of a page, a line, a table or a form. A reader takes one of
those levels for the text, and the finest for the boxes, and `remainder` adds whatever else is no copy of that
text. Files that are pages of lines of words differ only in their keys, and are rows in the table of `shapes`.
The others have a reader each. `responses` finds the answers wherever a batch or a script has put them, and
`nodes` reads them without trusting any type. `lines` makes pages of lines and their words, `offsets` of one
text that words point into, and `markdown` takes the marks out of a text.
"""
