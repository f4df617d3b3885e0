"""The time of a search, as a ratio to that of a check of the same files.

python -m benchmarks.search CORPORA_FOLDER
"""

from __future__ import annotations

import sys
from functools import partial
from itertools import count
from pathlib import Path

from benchmarks import csj_corpus, gda_corpus
from benchmarks.timing import annolint, in_turns, python, ratio, workspace

ROUNDS = 5
SEARCHES = {
    "A rare word": ("morpheme", 'morpheme.lemma == "ながら"'),
    "Rels, counted by their target": ("rel", 'rel.type == "時間" and rel.phrase', "--count", "rel.phrase.tail.lemma"),
    "Every word, counted": ("morpheme", "True", "--count", "morpheme.pos"),
    "Every particle, listed": ("morpheme", 'morpheme.pos == "助詞"'),
}
_spaces = count(1)


def search(kind: str, expression: str, *rest: str, new: bool = True) -> None:
    """Spaces make the expression a new one, so that compiling it is part of the time."""
    python("-m", "validator", "search", kind, expression + " " * (next(_spaces) if new else 0), *rest)


def main(corpora: Path) -> None:
    with workspace(corpora):
        one = str(min(Path().glob("knp/*/*.knp")))
        rare = SEARCHES["A rare word"]
        annolint("knp")  # compiles the rules, and fills the cache
        search(*rare, "knp", new=False)
        print("| Search | Time, against `check` |\n|---|---|")
        tasks = [partial(search, *words, "knp", "--no-cache") for words in SEARCHES.values()]
        check, *times = in_turns([partial(annolint, "knp", "--no-cache"), *tasks], ROUNDS)
        for name, seconds in zip(SEARCHES, times, strict=True):
            print(f"| {name} | {ratio(seconds, check)} |")
        csj_corpus.write(Path("csj"), 10)
        gda_corpus.write(Path("gda"), 200)
        pairs = {
            "The rare word again, both from the cache": (rare, ["knp"], False),
            "The rare word in one small file": (rare, [one, "--no-cache"], True),
            "CaboCha: a word": (("morpheme", 'morpheme.surface == "の"'), [str(corpora / "gsd"), "--no-cache"], True),
            "GDA: a tag": (("element", 'element.tag == "aj"'), ["gda", "--no-cache"], True),
            "CSJ: the verbs": (("row", 'row.pos == "動詞"'), ["csj", "--no-cache"], True),
        }
        for name, (words, paths, new) in pairs.items():
            annolint(*paths)
            check, seconds = in_turns([partial(annolint, *paths), partial(search, *words, *paths, new=new)], ROUNDS)
            print(f"| {name} | {ratio(seconds, check)} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
