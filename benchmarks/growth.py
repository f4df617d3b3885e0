"""Does ten times the sentence, document or file take ten times as long? A quadratic step would show as 100.

python -m benchmarks.growth
"""

from __future__ import annotations

import random
from collections.abc import Callable
from functools import partial
from statistics import median

import validator
from benchmarks import csj_corpus, gda_corpus
from benchmarks.timing import in_turns


def knp_sentence(sid: str, heads: list[int], tags: Callable[[int], str] = lambda _: "") -> str:
    phrases = (
        f"* {head}D\n+ {head}D{tags(number)}\n語{number} ご 語{number} 名詞 6 普通名詞 1 * 0 * 0\n"
        for number, head in enumerate(heads)
    )
    return f"# S-ID:{sid}\n{''.join(phrases)}EOS\n"


def chain(length: int) -> list[int]:
    return [*range(1, length), -1]


def rel(word: int, sid: str, id: int) -> str:
    return f' <rel type="ノ" target="語{word}" sid="{sid}" id="{id}"/>'


def knp_document(name: str, sentences: int) -> str:
    return "".join(
        knp_sentence(f"{name}-{number}", chain(10), lambda word: rel(word, f"{name}-0", word) * (word == 3))
        for number in range(sentences)
    )


def cabocha_sentence(heads: list[int]) -> str:
    chunks = "".join(f"* {number} {head}D 0/0 0\n雨\t名詞\n" for number, head in enumerate(heads))
    segments = "".join(f'#! SEGMENT_S Word {number} {number + 1} "雨"\n' for number in range(len(heads)))
    return f"{chunks}{segments}EOS\n"


def csj_talk(units: int) -> str:
    talk = csj_corpus.talk(random.Random(0), units, dialogue=False, automatic=False)
    return "".join(f"{line}\n" for line in csj_corpus.render("A01M0001", talk)["sdb"])


SHAPES: dict[str, tuple[str, Callable[[int], str]]] = {
    "KNP: phrases in a sentence": ("a.knp", lambda n: knp_sentence("a-1", chain(n))),
    "KNP: phrases in a cycle": ("a.knp", lambda n: knp_sentence("a-1", [*range(1, n), 0, -1])),
    "KNP: crossing arcs": ("a.knp", lambda n: knp_sentence("a-1", [*range(2, n), n - 1, -1])),
    "KNP: stale ids in a sentence": (
        "a.knp",
        lambda n: knp_sentence("a-1", chain(n), lambda word: rel(word, "a-1", word + 2)),
    ),
    "KNP: digits in a head": ("a.knp", lambda n: knp_sentence("a-1", [7, -1]).replace("7", "7" * n)),
    "KNP: sentences in a document": ("a.knp", lambda n: knp_document("a", n)),
    "KNP: documents in a file": ("a.knp", lambda n: "".join(knp_document(f"d{number}", 2) for number in range(n))),
    "CaboCha: chunks and segments in a sentence": ("a.cabocha", lambda n: cabocha_sentence(chain(n))),
    "CaboCha: sentences in a document": ("a.cabocha", lambda n: "#! DOC 1\n" + cabocha_sentence(chain(10)) * n),
    "GDA: phrases in a sentence": ("a.gda", lambda n: f"<gda>{gda_corpus.Writer(0).sentence(n)}</gda>"),
    "GDA: sentences in a document": ("a.gda", lambda n: gda_corpus.Writer(0).document(n // 4)),
    "CSJ: tens of units in a talk": ("A01M0001.sdb", lambda n: csj_talk(10 * n)),
}

if __name__ == "__main__":
    print("| What grows | Time for 5,000 | Against 500 |\n|---|---|---|")
    for name, (path, make) in SHAPES.items():
        small, large = in_turns([partial(validator.check_text, make(size), path=path) for size in (500, 5000)], 5)
        print(f"| {name} | {median(large):.2f} s | {median(large) / median(small):.1f} |", flush=True)
