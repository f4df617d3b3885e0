"""The inferred rules on the nearest real data: the short and long units of UD Japanese GSD, rewritten as CSJ tables."""

import csv
import re
from collections import Counter

import validator
from benchmarks import csj_corpus
from tests.helpers import write
from validator.config.catalog import builtin_sets

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def labels(features):
    """Turn UniDic's part of speech and conjugation into the six labels of the CSJ."""
    pos, subclass, _, _, kind, form = (value.strip("*") for value in features[:6])
    form, _, detail = form.replace("意志推量形", "未然形").partition("-")
    if "助動詞" in kind:
        kind = "文語" if kind.startswith("文語") else ""
    kind = re.sub("形容詞.*", "形容詞型", re.sub("(文語)?(.+)-(.+行)", r"\1\3\2", kind))
    subclass = subclass if re.fullmatch(".+助詞|固有名詞|数詞", subclass) else ""
    return [pos.removeprefix("補助"), kind, form, subclass, detail if re.fullmatch(".音便|融合", detail) else "", ""]


def sentences(path):
    """Yield each sentence as the rows of its bunsetsu. Speech has no punctuation, so that is left out."""
    for text in path.read_text(encoding="utf-8").split("\nEOS\n"):
        lines = []
        for line in text.split("\n"):
            if line.startswith("* "):
                lines.append([])
            elif line.count("\t") == 4:
                surface, short, starts, long, _ = line.split("\t")
                short, long = csv.reader([short, long])
                if (long if starts else short)[0] == "補助記号":
                    continue
                surface, lemma = (word.translate(FULL_WIDTH) for word in (surface, short[7]))
                own = [surface, surface, short[6], lemma, short[9] or "ー", *labels(short)]
                lines[-1].append(
                    own + ([*labels(long), long[6], long[7].translate(FULL_WIDTH)] if starts else [""] * 8)
                )
        lines = [line for line in lines if line]
        words = "".join(field for line in lines for row in line for field in row)
        if lines and words.encode("shift_jis", "replace").decode("shift_jis") == words:
            yield lines


def test_no_inferred_rule_fires_on_more_than_one_unit_in_200(corpora):
    """`pytest -s` shows the counts."""
    spoken = [
        (f"{number:04} {10 * number:05}.000-{10 * number + 5:05}.000 L:", lines)
        for number, lines in enumerate(sentences(corpora / "gsd" / "ud_gsd_dev_2025.cabocha"), 1)
    ]
    files = csj_corpus.render("A01F0001", spoken)
    for role, lines in files.items():
        write(f"gsd/A01F0001.{role}", "".join(f"{line}\n" for line in lines))
    inferred = [rule.id for one in builtin_sets("csj") for rule in one.rules if "inferred" in repr(rule.source)]
    report = validator.check_paths("gsd/A01F0001.sdb")
    assert (report.errors, report.problems) == (0, [])
    counts = Counter(found.rule for found in validator.check_paths("gsd/A01F0001.sdb", select=inferred))
    short, long = len(files["sdb"]), len(files["ldb"])
    print(f"{len(spoken)} sentences, {short} short and {long} long units", {rule: counts[rule] for rule in inferred})
    assert long > 8000
    assert [rule for rule in inferred if 200 * counts[rule] > long] == []
