"""Bytes in any encoding become UTF-8 with LF line ends. `decoding` follows marks and declarations, and asks
`code_pages` to guess where there are none.
"""
