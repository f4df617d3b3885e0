"""A small corpus repository in all four formats, and the random things that people do to one."""

import itertools
import json
import os
import re
import shutil
from pathlib import Path

from tests.helpers import CASES, git, rel, sentence, write

FOLDERS = ["a", "b", "b/[済] 深い", ".kept", "drafts", "gold"]
WORDS = ["雨", "雪", "風", "雲", "猫", "犬"]
TALK = {path.suffix: path.read_bytes() for path in (CASES / "csj" / "ok-triple").iterdir()}
HOUSE_RULE = """
set: house
format: knp
rules:
  - {id: banned, given: morpheme, assert: morpheme.surface != "%s", message: not this word}
"""
MODULES = ["<!ELEMENT su ANY><!ELEMENT n ANY>", "<!ELEMENT su ANY><!ELEMENT n EMPTY>"]
# Each is a right text and the wrong one that may replace it.
FAULTS = {
    ".knp": [("* -1D", "* 7D"), ("* -1D", "* -1P"), (" あ ", " ア "), ('id="0"', 'id="1"'), ("+ 1D", "+ x")],
    ".cabocha": [("* 0 1D", "* 0 5D"), ("* 1 -1D", "* 4 -1D")],
    ".gda": [("<n>", '<n bogus="1">'), ("</gda>", "</gdb>"), ("<su>", '<su next="nobody">')],
    ".sdb": [("名詞", "名刺")],
    ".ldb": [("名詞", "動詞")],
    ".trn": [("今日", "明日")],
}
SETTINGS = {
    "scope": {"options": {"knp": {"scope": "directory"}}},
    "schema": {"options": {"gda": {"schema": "dtd/main.dtd"}}},
    "house": {"rule_sets": ["house.yaml"]},
    "exclude": {"exclude": ["drafts/*", "!drafts/*1.knp"]},
    "off": {"rules": {"knp/reading": "off"}},
    "overrides": {"overrides": [{"paths": ["gold/"], "rules": {"knp/root-type": "off", "knp/reading": "error"}}]},
    "corpus": {"corpus": ["."]},
}


class Repository:
    def __init__(self, random, with_baseline, top=".", converts=False, has_links=True):
        """The corpus is the current folder, and `top` is the repository. With `converts`, git is set as on Windows."""
        self.converts, self.has_links = converts, has_links
        self.random, self.numbers = random, itertools.count(1)
        self.always = {"baseline": "known.json", "strict": True} if with_baseline else {}
        self.settings = {name for name in SETTINGS if random.random() < 0.6}
        self.lineage = {}
        """By path: a number that a renamed file keeps, and a copy does not."""
        git("init", "-q", "-b", "main", top)
        if converts:
            git("config", "core.autocrlf", "true")
            self.always["rules"] = {"file/house-line-ending": {"severity": "error", "line_ending": "lf"}}
        write("dtd/main.dtd", '<!ENTITY % m SYSTEM "mod/su.mod">%m;<!ELEMENT gda ANY>')
        write("dtd/mod/su.mod", MODULES[0])
        write("house.yaml", HOUSE_RULE % "猫")
        self._write_settings()
        for extension in (".knp", ".knp", ".knp", ".knp", ".cabocha", ".gda", ".sdb"):
            self.add(extension)
        self._create("always.knp", sentence("always-1"), tracked=False)
        for _ in range(4):
            self.spoil()

    def step(self):
        actions = [self.add, self.edit, self.spoil, self.spoil, self.mend, self.rename, self.rename, self.copy]
        actions += [self.delete, self.link, self.ignore, self.configure, self.edit_rules, self.move_sentence]
        actions += [self.edit_beside_a_fault] * 3
        action = self.random.choice(actions if len(self.lineage) > 4 else [self.add])
        self._set_line_ends(b"\n")
        action()
        return action.__name__

    def _set_line_ends(self, ending):
        for path in (Path(name) for name in self.lineage if self.converts and not os.path.islink(name)):
            if (data := path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", ending)) != path.read_bytes():
                write(path, data)

    def as_merge(self):
        """Commit the staged step on a branch, and start to merge that."""
        git("checkout", "-q", "-B", "side")
        git("commit", "-q", "--allow-empty", "-m", "side")
        git("checkout", "-q", "main")
        git("merge", "-q", "--no-ff", "--no-commit", "side")

    def stage(self):
        self._set_line_ends(b"\r\n")
        git("add", "-A")
        git("add", "-f", "--", *(f":(literal){path}" for path in self.lineage))

    def _create(self, path, content, tracked=True):
        write(path, content)
        if tracked:
            self.lineage[path] = next(self.numbers)

    def _any(self, *extensions, links=False):
        paths = [path for path in self.lineage if path.endswith(extensions or "") and os.path.islink(path) == links]
        return self.random.choice(paths) if paths else None

    def _new_path(self, like):
        """A talk keeps its name, and so gets a folder of its own."""
        folder, number = self.random.choice(FOLDERS), next(self.numbers)
        suffix = Path(like).suffix
        return f"{folder}/t{number}/A01M0002{suffix}" if suffix in TALK else f"{folder}/-f{number}{suffix}"

    def _sentence(self, document, folder):
        sids = [
            line.split(":")[1]
            for path in self.lineage
            if path.endswith(".knp") and os.path.dirname(path) == folder and os.path.exists(path)
            for line in Path(path).read_text(encoding="utf-8").splitlines()
            if line.startswith("# S-ID")
        ]
        rels = rel("雨", self.random.choice(sids), 0) if sids else ""
        return sentence(f"{document}-{next(self.numbers)}", "雨", self.random.choice(WORDS), rels=rels)

    def add(self, extension=None):
        path = self._new_path("x" + (extension or self.random.choice([".knp", ".knp", ".cabocha", ".gda", ".sdb"])))
        word = f"{self.random.choice(WORDS)}{next(self.numbers)}"
        if path.endswith(".knp"):
            path = f"{self.random.choice(['a', 'a', 'gold', 'drafts'])}/{Path(path).name}"
            self._create(path, "".join(self._sentence("d", os.path.dirname(path)) for _ in range(2)))
        elif path.endswith(".cabocha"):
            self._create(path, f"* 0 1D 0/0 0\n{word}\t名詞\n* 1 -1D 0/0 0\n降る\t動詞\nEOS\n")
        elif path.endswith(".gda"):
            self._create(path, f"<gda>\n<su><n>{word}</n>だ。</su>\n</gda>\n")
        else:
            for suffix, content in TALK.items():
                self._create(path.replace(".sdb", suffix), content)

    def edit(self):
        if path := self._any(".knp"):
            write(path, self._sentence("e", os.path.dirname(path)).encode() + Path(path).read_bytes())

    def _replace(self, backwards):
        path = self._any()
        old, new = self.random.choice(FAULTS[Path(path).suffix])[:: -1 if backwards else 1]
        encoding = "cp932" if Path(path).suffix in TALK else "utf-8"
        write(path, Path(path).read_bytes().replace(old.encode(encoding), new.encode(encoding), 1))

    def spoil(self):
        self._replace(backwards=False)

    def mend(self):
        for _ in range(5):
            self._replace(backwards=True)

    def edit_beside_a_fault(self):
        """Change other fields on the lines that have faults: dates, S-IDs, semantics, scores and ids."""
        number = next(self.numbers)
        texts = {path: Path(path).read_bytes() for path in self.lineage if not os.path.islink(path)}
        for path, data in texts.items():
            if path.endswith(".knp"):
                data = re.sub(rb"(# S-ID:\S+).*", rb"\1 MOD:%d/01/01" % (2000 + number), data)
                data = data.replace(b" NIL", b' "a%d"' % number, 1)
                sid = re.match(rb"# S-ID:(\S+)", data)[1]
                if len(re.findall(re.escape(sid) + rb"\b", b"".join(texts.values()))) == 1:
                    data = data.replace(sid, b"%s%d" % (sid[:2], 1000 * number + self.lineage[path]), 1)
            elif path.endswith(".cabocha"):
                data = re.sub(rb"0/0 [0-9]+", b"0/0 %d" % number, data)
            elif path.endswith(".gda") and "schema" not in self.settings:  # the DTD declares no id
                data = re.sub(rb'<n( bogus="1")?( id="\w+")?>', rb'<n\1 id="n%d">' % number, data)
            write(path, data)

    def _with_its_talk(self, path):
        new = self._new_path(path)
        if Path(path).suffix not in TALK:
            return [(path, new)]
        siblings = [one for one in self.lineage if os.path.dirname(one) == os.path.dirname(path)]
        return [(one, f"{os.path.dirname(new)}/{Path(one).name}") for one in siblings]

    def rename(self):
        for old, new in self._with_its_talk(self._any()):
            os.renames(old, new)
            self.lineage[new] = self.lineage.pop(old)
        self._drop_dead_links()

    def copy(self):
        for old, new in self._with_its_talk(self._any()):
            self._create(new, Path(old).read_bytes())

    def delete(self):
        os.remove(path := self.random.choice(list(self.lineage)))
        del self.lineage[path]
        self._drop_dead_links()

    def _drop_dead_links(self):
        for path in [path for path in self.lineage if not os.path.exists(path)]:
            os.remove(path)
            del self.lineage[path]

    def link(self):
        if self.has_links and (target := self._any(".knp", ".cabocha", ".gda")):
            path = self.random.choice([self._new_path(target), self._any(Path(target).suffix, links=True)])
            path = path or self._new_path(target)
            Path(path).parent.mkdir(parents=True, exist_ok=True)
            Path(path).unlink(missing_ok=True)
            os.symlink(os.path.relpath(target, os.path.dirname(path)), path)
            self.lineage[path] = next(self.numbers)

    def ignore(self):
        """Tracked files are checked all the same, and the untracked one is not."""
        lines = self.random.choice(["*.knp\n!always.knp", "a/\nb/", "*\n!*/\n!*.*\n*.gda", "gold/**\n!gold/*.knp"])
        write(".gitignore", f"{lines}\nscratch/\n")
        write("scratch/junk.knp", "junk")

    def configure(self):
        self.settings ^= {self.random.choice(list(SETTINGS))}
        self._write_settings()

    def _write_settings(self):
        config = dict(self.always)
        for name in sorted(self.settings):
            for key, value in SETTINGS[name].items():
                config[key] = config.get(key, {}) | value if isinstance(value, dict) else value
        write(".annolint.yaml", json.dumps(config))

    def edit_rules(self):
        if self.random.random() < 0.5:
            write("house.yaml", HOUSE_RULE % self.random.choice(WORDS))
        else:
            write("dtd/mod/su.mod", self.random.choice(MODULES))

    def move_sentence(self):
        source, target = self._any(".knp"), self._any(".knp")
        if source != target:
            first, rest = Path(source).read_bytes().split(b"EOS\n", 1)
            if rest:
                write(source, rest)
                write(target, Path(target).read_bytes() + first + b"EOS\n")

    def copy_to(self, folder, top):
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(top, folder, symlinks=True)
