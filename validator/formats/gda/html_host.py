"""Read GDA inside ordinary HTML. The HTML need not be well-formed XML, but the GDA must be."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import unescape

PROLOGUE = b'<!DOCTYPE html SYSTEM "html"><html>'
"""With a DTD that it does not read, the parser passes HTML's entities to us instead of rejecting them."""
_EPILOGUE = b"</html>"
_PLACEHOLDER = b"<?id?>"
_BLANKS = bytes(byte if byte == ord("\n") else ord(" ") for byte in range(256))
_HOST_MARKUP = re.compile(
    rb"""(?P<comment><!--.*?(?:-->|\Z))
    | (?P<gda><gda[\s/>]) | (?P<stray></gda\s*>)
    | (?i:<(?P<raw>script|style|textarea|title)(?:\s[^<>]*)?(?<!/)>.*?(?:</(?P=raw)|(?P<unclosed>\Z)))
    | <(?P<tag>[A-Za-z][A-Za-z0-9-]*+)(?P<attributes>(?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+)>""",
    re.DOTALL | re.VERBOSE,
)
_GDA_MARKUP = re.compile(
    rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:]]>|\Z)|<gda(?=[\s/>])[^<>]*?(?P<empty>/?)>|(?P<end></gda\s*>)", re.DOTALL
)
_ID = re.compile(rb"""(?i)\sid\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))""")


class Host:
    """The document as XML in which the HTML is blanked out, so that each byte of GDA keeps its offset."""

    def __init__(self, text: str) -> None:
        self._data = text.encode()
        self.named: dict[int, tuple[str, str]] = {}
        """The tag and id of each HTML element with an id, by byte offset. A processing instruction marks each."""

    def pieces(self) -> Iterator[bytes]:
        yield PROLOGUE
        data, done, position = self._data, 0, 0
        while markup := _HOST_MARKUP.search(data, position):
            start, position = markup.span()
            if markup["gda"]:
                end = self._end_of_gda(start)
                yield from (data[done:start].translate(_BLANKS), data[start:end])
                if end is None:
                    return
                done = position = end
            elif kept := self._kept(markup):
                yield from (data[done:start].translate(_BLANKS), kept)
                done = position
        yield from (data[done:].translate(_BLANKS), _EPILOGUE)

    def _end_of_gda(self, start: int) -> int | None:
        depth = 0
        for markup in _GDA_MARKUP.finditer(self._data, start):
            if markup["end"]:
                depth -= 1
            elif markup["empty"] == b"":
                depth += 1
            if depth <= 0:
                return markup.end()
        return None

    def _kept(self, markup: re.Match[bytes]) -> bytes | None:
        written = markup[0]
        left_open = markup["unclosed"] is not None or (markup["comment"] and not _is_whole_comment(written))
        if markup["stray"] or (left_open and b"<gda" in written):
            return written  # kept so that the parser rejects it; otherwise some GDA would go unchecked
        if markup["comment"]:
            is_xml = written.endswith(b"-->") and b"--" not in written[4:-2]
            return written if is_xml and b"annolint-ignore" in written else None
        if markup["tag"] and (named := _ID.search(markup["attributes"])):
            value = unescape(b"".join(named.groups(b"")).decode())
            self.named[markup.start() + len(PROLOGUE)] = markup["tag"].decode().lower(), value
            line_ends = written.count(b"\n")
            return _PLACEHOLDER.ljust(len(written) - line_ends) + b"\n" * line_ends
        return None


def _is_whole_comment(written: bytes) -> bool:
    return written.endswith(b"-->") and written.count(b"<!--") == 1
