"""Reads page images again, for the words that the old OCR destroyed.

For --reread, `inventory` finds the scans among the files. `reading` has each read once, from nothing, and
`store` keeps that. `page` does it with the two networks of PP-OCR, which `models` runs: `lines` finds the
type with the first, `order` sorts it into columns, and the `recogniser` is the second. `tesseract` can take
their place. `collation` says which of the file's words each new one stands for, and `rereading` hands a
search the document with both texts. For --check-scans, `checking` looks at no more than the words of a match.

NumPy, OpenCV and onnxruntime are imported only once a picture has to be read.
"""
