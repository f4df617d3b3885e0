"""Tell which utterance of one file is which of another."""

from __future__ import annotations

from collections.abc import Sequence

from validator.wording import Label

Header = tuple[int, float, float, str]
"""An utterance's id, start, end and channel."""


def written(header: Header) -> Label:
    number, start, end, channel = header
    return Label(f"{number:04} {start:09.3f}-{end:09.3f} {channel}")


def match(own: Sequence[Header], others: Sequence[Header]) -> list[int | None]:
    """For each of `own`, its position in `others`. Times go before the id, since a wrong id is often another's."""
    exact: dict[object, int] = {}
    for index, header in enumerate(others):
        for key in (header, header[1:], header[0]):
            exact.setdefault(key, index)
    return [exact.get(header, exact.get(header[1:], exact.get(header[0]))) for header in own]
