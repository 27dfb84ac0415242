"""Confusion lists: how OCR errs, and what each error costs."""
