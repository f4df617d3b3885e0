"""What a corpus file says, read without annolint's readers: its text, and its annotation as facts with places."""

import re
from typing import NamedTuple

PUNCTUATION = "。、．，！？「」『』（）()［］【】〈〉《》〔〕｛｝“”‘’・…　 \t\n.,!?"
TAG = re.compile(r"""<!--.*?-->|<(/?)([^\s<>/]+)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>""", re.DOTALL)
CSJ_SURFACE = 5


class Meaning(NamedTuple):
    text: list
    facts: dict
    """Each with the offsets of the text that states it."""


def filled_lines(text, blanks=" \t"):
    return [(line.start(), line[0]) for line in re.finditer(".+", text) if line[0].strip(blanks)]


def knp(text):
    """Numbers that only repeat a name beside them are stated by their whole line."""
    words, facts = [], {}
    for number, (start, line) in enumerate(filled_lines(text)):
        is_word = not re.match(r"#|[*+]( |$)|EO[SP] *$", line)
        if is_word:
            words.append(line.split(" ")[0])
        for index, field in enumerate(re.finditer(r"[^ ]+" if is_word else r'[^ <>/"]+(?:"[^"]*")?', line)):
            span = (0, len(line)) if is_word and field[0].isdigit() else field.span()
            if field[0] != "NIL":
                facts[number, index if is_word and index < 11 else None, field[0]] = (start + span[0], start + span[1])
    return Meaning(words, facts)


def cabocha(text):
    """A repeated link, group or attribute says nothing more. A segment is known by its number."""
    words, facts, owner, segments = [], {}, None, 0
    for _, line in filled_lines(text):
        if line.startswith("#!"):
            said = frozenset(re.findall(r'[^\s"]+', line))
            segments += "SEGMENT" in line
            fact = (owner, said) if "ATTR" in said else (owner := (len(words), segments, said))
        else:
            words.append("" if line.startswith(("#", "* ")) else line.split("\t")[0].rstrip(" "))
            fact = (len(words), line.rstrip(" "))
        facts[fact] = (-1, -1)
    return Meaning(words, facts)


def gda(text):
    """An element is known by the words that it covers, whichever side of its tags the punctuation is on."""
    facts, opened, letters, position = {}, [], 0, 0
    for tag in TAG.finditer(text):
        letters += sum(char not in PUNCTUATION for char in text[position : tag.start()])
        position = tag.end()
        if tag[2] and not tag[1]:
            opened.append((tag, letters))
        if opened and tag[2] and (tag[1] or tag[3].endswith("/")):
            start, first = opened.pop()
            facts[start[2], first, letters] = (start.start(), tag.end())
            for attribute in re.finditer(r"""([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""", start[3]):
                span = tuple(start.start(3) + offset for offset in attribute.span())
                facts[start[2], first, letters, *attribute.groups()] = span
    return Meaning(list(TAG.sub("", text)), facts)


def csj(text):
    """Padding and the choice of separator say nothing."""
    words, facts = [], {}
    for number, (start, line) in enumerate(filled_lines(text, " \t　")):
        fields = line.split("\t")
        words.append("".join(fields[CSJ_SURFACE : CSJ_SURFACE + 1]))
        for column, field in enumerate(fields):
            for value in re.findall(r"[0-9]+\.[0-9]+|[0-9]+|[^\s0-9,;，、/]+", field):
                said = float(value) if value[0] in "0123456789" else value
                facts[number, column, said] = (start, start + len(field))
            start += len(field) + 1
    return Meaning(words, facts)


READERS = {"knp": knp, "cabocha": cabocha, "gda": gda, "csj": csj}
