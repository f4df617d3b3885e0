"""The project's files that the annotator did not give, and what a check cannot know without them."""

from __future__ import annotations

import os
from collections.abc import Iterable

from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine import Inspector, Target
from validator.errors import about_several
from validator.page.holdings import Holdings
from validator.paths import relative
from validator.wording import Text

_NO_COMPANION = Text(
    "not given, so nothing was compared with it; drop it too",
    "このファイルがないため、突き合わせの検査をしていません。一緒にドロップしてください",
)
_NO_NEIGHBOURS = Text(
    "Sentences may refer into other files of their folder. If a sentence is said to be missing, drop the whole folder.",
    "同じフォルダーのほかのファイルにある文も参照できる設定です。"
    "文が見つからないと指摘されたら、フォルダーごとドロップしてください。",
)
_NO_CORPUS = Text(
    "Ids that must be unique in the corpus were compared only among the files given here.",
    "文 ID などの重複は、ここに入れたファイルどうしでだけ調べています。",
)


class Absences:
    def __init__(self, project_files: Iterable[str], holdings: Holdings) -> None:
        self._missing = {path for path in project_files if path not in holdings.files}
        copies = {held.copied_folder for held in holdings.files.values()}
        folders = tuple(folder for folder in copies if folder is not None)
        self.unseen = {os.path.abspath(path) for path in self._missing if not path.startswith(folders)}
        """By absolute path. One that a dropped folder would have held is not among them: it was deleted."""

    def effects(self, setup: Setup, targets: Iterable[Target], report: Report) -> tuple[list[Text], list[Text]]:
        """What went unchecked for want of them, and what else the annotator should know."""
        if not self._missing:
            return [], []
        inspector = Inspector(setup, {os.path.abspath(path): b"" for path in self._missing})
        used = {relative(path, os.curdir) for target in targets for path in inspector.files_of(target)[1:]}
        gaps, advice = [], []
        if companions := sorted(used & self._missing):
            problem = about_several(_NO_COMPANION, companions)
            gaps.append(Text(problem.describe("en"), problem.describe("ja")))
        if report.counts and any((os.path.dirname(path) or os.curdir) in used for path in self._missing):
            advice.append(_NO_NEIGHBOURS)
        if setup.corpus and self.unseen:
            advice.append(_NO_CORPUS)
        return gaps, advice
