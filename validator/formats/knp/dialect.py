"""Tell which of the KNP layouts a file uses."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

_VOTERS = 9
_UNIT = re.compile(r"^[*+] (?:([0-9]+ -?[0-9]+[A-Za-z])|-?[0-9])", re.MULTILINE)


class Dialect(NamedTuple):
    numbered: bool = False
    """A unit line starts with its own number (Kyoto 4.0)."""
    short: bool = False
    """Morphemes have seven fields."""
    textless: bool = False
    """The surface is `offset-length`."""
    flat: bool = False
    """There are no `+` lines."""


def _vote(ballots: Iterable[object]) -> bool:
    """The first lines decide together, so that one bad line cannot condemn all the others."""
    votes = [bool(ballot) for ballot in islice(ballots, _VOTERS)]
    return bool(votes) and 2 * sum(votes) + votes[0] > len(votes)


def detect(pieces: Iterable[str]) -> Dialect:
    """Reads every piece, so that trouble with the stream shows before any part is checked."""
    dialect = None
    for text in pieces:
        if dialect is None:
            dialect = Dialect()
            if _vote(match[1] for match in _UNIT.finditer(text)):
                lines = islice(re.finditer(r"(?m)^(?![*+#]|EOS *$).+", text), _VOTERS)
                words = [match[0].rstrip(" ").split(" ") for match in lines]
                short = _vote(len(fields) == 7 for fields in words)
                dialect = Dialect(
                    True, short, _vote(re.fullmatch("[0-9]+-[0-9]+", fields[0]) for fields in words), True
                )
        if dialect.flat and re.search(r"(?m)^\+ [0-9]", text):
            dialect = dialect._replace(flat=False)
    return dialect or Dialect()
