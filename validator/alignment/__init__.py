"""Aligns two versions of a file: their sentences, their text and their annotations. It knows no format."""
