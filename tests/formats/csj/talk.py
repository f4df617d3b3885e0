"""One invented talk with its siblings, which tests change a field at a time."""

import validator
from benchmarks import csj_corpus
from benchmarks.csj_corpus import long_unit, unit
from tests.helpers import write

TALK = "A01F0001"
_WORDS = {
    "えー": "(F えー)|えー|エー|えー|(F エー)|感動詞",
    "港": "港|港|ミナト|港|ミナト|名詞",
    "町": "町|町|マチ|町|マチ|名詞",
    "で": "で|で|デ|で|デ|助詞|||格助詞",
    "魚": "魚|魚|サカナ|魚|サカナ|名詞",
    "を": "を|を|ヲ|を|オ|助詞|||格助詞",
    "焼き": "焼き|焼き|ヤク|焼く|ヤキ|動詞|カ行五段|連用形",
    "ます": "ます|ます|マス|ます|マス|助動詞||終止形",
    "ＴＶ": "(A ティーブイ;ＴＶ)|ティーブイ|ティーブイ|ＴＶ|ティーブイ|名詞",
    "は": "は|は|ハ|は|ワ|助詞|||係助詞",
    "古い": "古い|古い|フルイ|古い|フルイ|形容詞|形容詞型|連体形",
    "船": "船|船|フネ|船|フネ|名詞",
    "が": "が|が|ガ|が|ガ|助詞|||格助詞",
    "見える": "見える|見える|ミエル|見える|ミエル|動詞|ア行下一段|終止形",
    "名": "(R ××)|××|×××|××|(R ×××)|名詞|||固有名詞",
    "さん": "さん|さん|サン|さん|サン|接尾辞",
}
PLAIN = ("えー / 港+町 で / 魚 を / 焼き ます", "ＴＶ は / 古い / 船 が / 見える", "港 で / 船 を / 焼き ます")
"""The three utterances take lines 1 to 8, 9 to 14, and 15 to 20 of the `.sdb`."""
NAMED = ("名+さん が / 魚 を / 焼き ます", "港 で / 船 が / 見える")


class Talk:
    def __init__(self, utterances=PLAIN, words=None):
        """An utterance has `/` between its lines, spaces between long units, and `+` between short ones."""
        self._words = _WORDS | (words or {})
        spoken = [
            (f"{number:04} {10 * number:05}.000-{10 * number + 5:05}.000 L:", list(map(self._line, text.split("/"))))
            for number, text in enumerate(utterances, 1)
        ]
        self.files = csj_corpus.render(TALK, spoken)

    def _line(self, text):
        groups = [[unit(self._words[name]) for name in group.split("+")] for group in text.split()]
        return [row for group in groups for row in long_unit(group, automatic=False)]

    def set(self, line, values, role="sdb"):
        """Set fields of a line. `values` is keyed by field number."""
        fields = self.files[role][line - 1].split("\t")
        for number, value in values.items():
            fields[number - 1] = value
        self.files[role][line - 1] = "\t".join(fields)
        return self

    def replace(self, old, new, role="sdb", line=None):
        """Replace text on one line, or on all lines."""
        before = self.files[role]
        self.files[role] = [text.replace(old, new) if line in (None, n) else text for n, text in enumerate(before, 1)]
        assert self.files[role] != before, old
        return self

    def delete(self, line, role="sdb", renumber=False):
        del (lines := self.files[role])[line - 1]
        for number in range(1, len(lines) + 1) if renumber else ():
            self.set(number, {1: f"{number:08}", 2: f"{(number + 1) % (len(lines) + 1):08}", 5: "", 7: ""}, role)
        return self

    def only(self, *roles):
        self.files = {role: self.files[role] for role in roles}
        return self

    def form2(self):
        """The transcription with one line for each utterance."""
        lines = []
        for line in self.files["trn"]:
            if "&" in line:
                lines[-1] += line.partition("&")[0].rstrip()
            else:
                lines.append(line)
        return lines

    def text(self, role):
        return "".join(f"{line}\n" for line in self.files[role])

    def save(self, folder="talk"):
        for role in self.files:
            write(f"{folder}/{TALK}.{role}", self.text(role))
        return folder

    def findings(self, **settings):
        """Return the findings as `rule@line`, with an `L` before the line for the `.ldb`."""
        report = validator.check_paths(self.save(), **settings)
        assert report.problems == []
        return [f"{found.rule[4:]}@{'L' if found.path.endswith('ldb') else ''}{found.line}" for found in report]
