"""Convert the numerals of Japanese text to decimal digits."""

from __future__ import annotations

import re
import unicodedata
from decimal import Decimal

_DIGITS = str.maketrans("〇零一二三四五六七八九", "00123456789")
_UNITS = {"十": 10, "百": 100, "千": 1000}
_MYRIADS = {"兆": 10**12, "億": 10**8, "万": 10**4}
_NUMERAL = re.compile(r"[0-9十百千](?:[0-9十百千万億兆]|[.](?=[0-9])|,(?=[0-9]{3}(?![0-9])))*")
_NUMBER = r"[0-9]+(?:[.][0-9]+)?"
_GROUP = "".join(f"(?:(?:{_NUMBER})?{unit})?" for unit in reversed(_UNITS)) + f"(?:{_NUMBER})?"
_WELL_FORMED = re.compile("".join(f"(?:(?=[0-9十百千]){_GROUP}{myriad})?" for myriad in _MYRIADS) + _GROUP)
_LONGEST = 28
"""The most digits that `Decimal` keeps."""


def in_digits(text: str) -> str:
    """Normalise to NFKC and write each numeral as a decimal: 千二百 and 1,200 are 1200, and 1.5万 is 15000."""
    return _NUMERAL.sub(_decimal, unicodedata.normalize("NFKC", text).translate(_DIGITS))


def _decimal(numeral: re.Match[str]) -> str:
    written = numeral[0].replace(",", "")
    if written.isascii() or len(written) > _LONGEST or not _WELL_FORMED.fullmatch(written):
        return written
    total = group = Decimal(0)
    for number, unit in re.findall(f"({_NUMBER}|)([十百千万億兆]|$)", written):
        if unit in _UNITS:
            group += Decimal(number or 1) * _UNITS[unit]
        else:
            total, group = total + (group + Decimal(number or 0)) * _MYRIADS.get(unit, 1), Decimal(0)
    return f"{total.normalize():f}"
