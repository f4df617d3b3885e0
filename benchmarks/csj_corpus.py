"""Write valid synthetic CSJ talks: `.sdb`, `.ldb` and `.trn`, in Shift_JIS with CRLF.

Every fifth talk is a dialogue, and every second has the labels of automatic analysis.
"""

from __future__ import annotations

import random
from pathlib import Path

Unit = list[str]
"""Fields 6 and 8 to 17. With the eight long-unit fields added, it is a `Row`."""
Row = list[str]
Utterance = tuple[str, list[list[Row]]]
"""A header, and the rows of each line."""

SURFACE, PLAIN, READING, LEMMA, PRONUNCIATION, POS = range(6)
LONG_POS, LONG_READING = 11, 17
NO_DIGITS = str.maketrans("", "", "１２３４")


def unit(spec: str) -> Unit:
    return (spec.split("|") + [""] * 11)[:11]


def words(table: str, pos: str, info: str = "") -> list[Unit]:
    """From `surface:reading`, or `surface:reading:pronunciation`."""
    entries = (entry.split(":") for entry in table.split())
    return [unit(f"{text}|{text}|{sounds[0]}|{text}|{sounds[-1]}|{pos}|||{info}") for text, *sounds in entries]


NOUNS = [
    *words("天気:テンキ 予報:ヨホウ:ヨホー 地図:チズ 野菜:ヤサイ 市場:イチバ 電車:デンシャ 時刻:ジコク", "名詞"),
    *words("図表:ズヒョウ:ズヒョー 性能:セイノウ:セーノー 構造:コウゾウ:コーゾー ソース:ソース", "名詞"),
    *words("写真:シャシン 公園:コウエン:コーエン 記録:キロク", "名詞"),
    unit("(A ピーシー;ＰＣ)|ピーシー|ピーシー|ＰＣ|ピーシー|名詞"),
    unit("資料|資料|シリョウ|資料|(W シリョ;シリョー)<H>|名詞"),
]
PARTICLES = words("が:ガ を:ヲ:オ に:ニ の:ノ で:デ と:ト", "助詞", "格助詞") + words(
    "は:ハ:ワ も:モ", "助詞", "係助詞"
)
VERBS = [
    unit("書き|書き|カク|書く|カキ|動詞|カ行五段１|連用形１"),
    unit("読み|読み|ヨム|読む|ヨミ|動詞|マ行五段|連用形１"),
    unit("見|見|ミル|見る|ミ|動詞|マ行上一段|連用形"),
    unit("調べ|調べ|シラベル|調べる|シラベ|動詞|バ行下一段|連用形"),
]
MASU = unit("ます|ます|マス|ます|マス|助動詞||終止形")
FILLERS = [
    unit(f"(F {text})|{text}|{sound}|{text}|(F {sound})|感動詞")
    for text, sound in (("えー", "エー"), ("あの", "アノ"), ("まー", "マー"))
]
MASKED_NAME = [unit("(R ××)|××|×××|××|(R ×××)|名詞|||固有名詞"), *words("さん:サン", "接尾辞")]


def long_unit(members: list[Unit], automatic: bool) -> list[Row]:
    labels = [label.translate(NO_DIGITS) for label in members[-1][POS:]]
    labels[0] = labels[0].replace("接尾辞", "名詞")
    lemmas = ["".join(member[field] for member in members) for field in (READING, LEMMA)]
    if automatic:
        lemmas = ["×" * len(lemma) if "×" in lemma else lemma for lemma in lemmas]
    else:
        members = [
            member[: POS + 1] + [label.translate(NO_DIGITS) for label in member[POS + 1 :]] for member in members
        ]
    return [member + ([""] * 8 if index else labels + lemmas) for index, member in enumerate(members)]


def transcript_line(rng: random.Random, automatic: bool) -> list[Row]:
    chance, particle = rng.random(), [rng.choice(PARTICLES)]
    if chance < 0.15:
        groups = [[rng.choice(FILLERS)]]
    elif chance < 0.35:
        groups = [[rng.choice(VERBS)], [MASU]]
    elif chance < 0.36:
        groups = [MASKED_NAME, particle]
    else:
        groups = [rng.choices(NOUNS, k=rng.choice((1, 1, 2, 3))), particle]
    line = [row for group in groups for row in long_unit(group, automatic)]
    if chance > 0.97:  # a tag that spans units
        for field in (SURFACE, PRONUNCIATION):
            line[0][field] = "(M " + line[0][field]
            line[-1][field] += ")"
    return line


def talk(rng: random.Random, units: int, dialogue: bool, automatic: bool) -> list[Utterance]:
    utterances: list[Utterance] = []
    now = 0
    while units:
        if rng.random() < 0.05:
            tag = rng.choice(("<雑音>", "<笑>", "<咳>"))
            lines = [[unit(f"{tag}||||{tag}") + [""] * 8]]
        else:
            lines = [transcript_line(rng, automatic) for _ in range(rng.randint(1, 8))]
        if sum(map(len, lines)) > units:
            lines = [long_unit([rng.choice(FILLERS)], automatic) for _ in range(units)]
        count = sum(map(len, lines))
        start = now + rng.randint(200, 900)
        now, units = start + count * rng.randint(120, 260), units - count
        channel = rng.choice("LR") if dialogue else "L"
        utterances.append((f"{len(utterances) + 1:04} {start / 1000:09.3f}-{now / 1000:09.3f} {channel}:", lines))
    return utterances


def table(talk_id: str, rows: list[tuple[str, list[str]]]) -> list[str]:
    """Add ids and contexts to pairs of field 4 and the fields from 6 on."""
    surfaces, lines = [fields[SURFACE] for _, fields in rows], []
    for index, (info, (surface, *rest)) in enumerate(rows):
        ids = (f"{index + 1:08}", f"{(index + 2) % (len(rows) + 1):08}")
        left, right = " ".join(surfaces[max(0, index - 15) : index]), " ".join(surfaces[index + 1 : index + 16])
        lines.append("\t".join([*ids, talk_id, info, left, surface, right, *rest]))
    return lines


def render(talk_id: str, utterances: list[Utterance]) -> dict[str, list[str]]:
    short: list[tuple[str, list[str]]] = []
    long: list[tuple[str, list[str]]] = []
    transcript = [f"%講演ID:{talk_id}", "%<SOT>"]
    for header, lines in utterances:
        noise = not lines[0][0][POS]
        transcript.append(header + lines[0][0][SURFACE] * noise)
        for number, line in enumerate(lines, 1):
            byte = 1
            for row in line:
                info = f"{header}-{number:03}-{byte:03}"
                byte += len(row[SURFACE].encode("shift_jis"))
                short.append((info, row))
                if row[LONG_POS]:
                    long.append(
                        (info, [*row[:READING], *row[LONG_READING:], row[PRONUNCIATION], *row[LONG_POS:LONG_READING]])
                    )
                elif noise:
                    long.append((info, row[:LONG_POS]))
                else:
                    for field in (SURFACE, PLAIN, PRONUNCIATION):
                        long[-1][1][field] += row[field]
            if not noise:
                basic, sounds = ("".join(row[field] for row in line) for field in (SURFACE, PRONUNCIATION))
                transcript.append(f"{basic}{' ' * max(1, 28 - byte)}& {sounds}")
    return {"sdb": table(talk_id, short), "ldb": table(talk_id, long), "trn": [*transcript, "%<EOT>"]}


def write(folder: Path, talks: int, units: int = 2300, seed: int = 0) -> None:
    """2,300 units make an average talk of the real corpus."""
    folder.mkdir(parents=True, exist_ok=True)
    rng = random.Random(seed)
    for number in range(1, talks + 1):
        dialogue = number % 5 == 0
        talk_id = f"{'D' if dialogue else rng.choice('AS')}01{rng.choice('MF')}{number:04}"
        for extension, lines in render(talk_id, talk(rng, units, dialogue, number % 2 == 0)).items():
            (folder / f"{talk_id}.{extension}").write_bytes(
                "".join(f"{line}\r\n" for line in lines).encode("shift_jis")
            )
