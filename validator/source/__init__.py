"""Decode the bytes of a file into text, in the same way for all formats."""

from validator.source.decoding import MARK_BAD_BYTES, canonical_encoding, choose_encoding, decode, with_byte_order
from validator.source.text import Source

__all__ = ["MARK_BAD_BYTES", "Source", "canonical_encoding", "choose_encoding", "decode", "with_byte_order"]
