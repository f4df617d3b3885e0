"""How much input the tool takes before it says so instead of running on."""

from typing import NamedTuple


class Limits(NamedTuple):
    line_length: int = 1_000_000
    """Characters in one line of a line format."""
    sentence_lines: int = 100_000
    document_size: int = 64_000_000
    """Bytes of a file that cannot be read in parts, or characters of one document in a file that can."""
    bad_lines: int = 50_000
    """Syntax faults in one file, or in one part of a large file."""
    xml_depth: int = 1_000
    entity_expansion: int = 1_000_000
    """Characters that XML entities may add to one document."""
    gzip_ratio: int = 200
    """How many times its own size a `.gz` file may unpack to, beyond the first 16 MB."""
    diagnostics_per_file: int = 1_000
    """Diagnostics shown for one file. The rest are counted."""
    rule_seconds: int = 2
    """Time that a user's rule or pattern may spend on one node."""
