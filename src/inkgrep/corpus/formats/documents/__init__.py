"""Readers for documents whose text flows, and has no boxes: HTML, EPUB, RTF, and office files.

None of them builds a tree. `events` streams a file, or a part of a package, to a listener in the manner of
SAX, and each format's listener tells `prose` where paragraphs, notes and pages begin. So memory follows the
size of the text, and not that of its markup.
"""
