"""Write valid synthetic GDA, tagged word by word as the newspaper corpus is said to be."""

from __future__ import annotations

import random
from itertools import count
from pathlib import Path

NOUNS = ["天気", "地図", "野菜", "市場", "電車", "写真", "公園", "記録", "手紙", "図書館"]
PARTICLES = [("が", "agt"), ("を", "obj"), ("に", "gol"), ("で", "loc"), ("は", "topic.fit.aen"), ("から", "src")]
VERBS = ["見", "調べ", "届け", "集め"]


class Writer:
    def __init__(self, seed: int) -> None:
        self._rng = random.Random(seed)
        self._numbers = count(1)
        self._ids: list[str] = []

    def _word(self, tag: str, text: str, attributes: str = "") -> str:
        return f'<{tag}{attributes} ext="{next(self._numbers)};{text};#{tag}">{text}</{tag}>'

    def _noun_phrase(self) -> str:
        rng, chance = self._rng, self._rng.random()
        if chance < 0.05:
            return f'<date value="1994-{rng.randint(1, 12):02}-{rng.randint(1, 28):02}">その日</date>'
        first, second = (self._word("n", rng.choice(NOUNS)) for _ in range(2))
        if chance < 0.12:
            return f'<np syn="c">{first}<io opr="and">と</io>{second}</np>'
        if chance < 0.17:
            return f'<np dtp="sc">「{first}」</np>'
        if chance < 0.4:
            self._ids.append(f"n{next(self._numbers)}")
            return f'<np id="{self._ids[-1]}" syn="f">{first}{second}</np>'
        return first

    def _argument(self) -> str:
        particle, relation = self._rng.choice(PARTICLES)
        return "<adp>" + self._noun_phrase() + self._word("ad", particle, f' opr="{relation}"') + "</adp>"

    def sentence(self, arguments: int) -> str:
        body = "".join(self._argument() for _ in range(arguments))
        omitted = f' ben="{self._rng.choice([*self._ids[-5:], "p0"])}"'
        return f'<su syn="f">{body}{self._word("v", self._rng.choice(VERBS), omitted)}{self._word("v", "た")}。</su>'

    def document(self, paragraphs: int) -> str:
        self._ids = []
        blocks = ("\n".join(self.sentence(self._rng.randint(3, 12)) for _ in range(4)) for _ in range(paragraphs))
        body = "".join(f"<p>　{block}</p>\n" for block in blocks)
        return f'<?xml version="1.0" encoding="UTF-8"?>\n<gda>\n{body}</gda>\n'


def write(folder: Path, documents: int, paragraphs: int = 10, seed: int = 0) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    writer = Writer(seed)
    for number in range(documents):
        (folder / f"article{number:04}.gda").write_bytes(writer.document(paragraphs).encode())
