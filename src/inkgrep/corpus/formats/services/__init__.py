"""The JSON that OCR services write: Google, Amazon, Azure, Mistral, Docling and IIIF.

Each says every word several times over, as part of a page, a line, a table or a form. A reader takes one of
those levels for the text, and the finest for the boxes. `responses` finds the answers wherever a batch
or a script has put them, and `nodes` reads them without trusting any type. `lines` makes pages of lines and
their words, `offsets` of one text that words point into, and `markdown` takes the marks out of a text.
"""
