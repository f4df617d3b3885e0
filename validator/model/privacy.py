"""What may be told of a file."""

from __future__ import annotations


class Privacy:
    """Of a file that hides nothing. A format that can hold personal names gives its trees a subclass.

    The engine asks only when it has something to tell, so an answer may take time.
    """

    @property
    def private(self) -> bool:
        """Whether the file's words must stay out of every output."""
        return False

    @property
    def may_hash(self) -> bool:
        """Whether a hash of its text may be stored. A short name could be guessed from one."""
        return True

    def may_show(self, text: str, from_rules: bool) -> bool:
        """Whether a message on a private file may quote this. `from_rules`: a rule or an option has the same text."""
        return False
