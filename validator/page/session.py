"""What the page asks of annolint, in the browser. Every check and every fix is the command's own."""

from __future__ import annotations

import base64
import copy
import json
import os
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from itertools import takewhile
from pathlib import Path
from typing import Any

from validator import formats
from validator.config.model import CONFIG_NAME
from validator.config.patterns import Patterns
from validator.config.setup import Request, Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine import Inspector, RunOptions, Target
from validator.errors import SetupError
from validator.fixing.repair import Repairer
from validator.gate import baseline as baselines
from validator.gate.run import run_gate
from validator.page import phrases, unchecked
from validator.page.absences import Absences
from validator.page.holdings import Holdings
from validator.page.placement import Layout, Steps, steps_of
from validator.page.project import corpus_folders
from validator.page.verdict import Standing, judge
from validator.paths import relative
from validator.reports import Presentation, html_report
from validator.review import review_report, run_review
from validator.wording import Language, visible

_MOST_PREVIEWED = 5
_REVIEWED_UNASKED = 100
"""Files. A review is not cached, so more of them would slow every accepted fix."""


class Session:
    """The current folder is the project's. The page calls `answer`, which calls the methods without an underscore."""

    def __init__(self, manifest: Mapping[str, Any], language: Language, progress: Callable[[float], None]) -> None:
        self._manifest, self._options = manifest, RunOptions(use_cache=True, progress=progress)
        self._reports: dict[str, Report] = {}
        self._repairers: dict[str, Repairer] = {}
        self._targets: dict[str, Target] = {}
        self.speak(language)
        self._excused: set[str] = set()
        if baseline := manifest["baseline"]:
            paths = {entry.path for entry in baselines.load(baseline).counts}
            self._excused = {relative(os.path.join(baselines.folder_of(baseline), path), os.curdir) for path in paths}
        config = self._setup.config
        overridden = _literal_folders([layer.paths for layer in config.layers if layer.paths])
        is_at_top = self._setup.request.config == CONFIG_NAME
        excluded = _literal_folders(config.exclude)
        self._layout = Layout(manifest["data"], overridden, excluded, self._treatment, is_at_top)
        self._holdings = Holdings(self._layout, manifest["own"])

    def answer(self, question: str) -> str:
        name, *arguments = json.loads(question)
        try:
            return json.dumps({"value": getattr(self, name)(*arguments)})
        except SetupError as error:
            return json.dumps({"failure": error.problem.describe(self._setup.language)})

    def speak(self, language: Language) -> None:
        config, rules, select, ignore = self._manifest["request"]
        request = Request(config, tuple(rules), tuple(select), tuple(ignore), reference=self._manifest["reference"])
        whole = Setup(request._replace(lang=language, pictures=True, show_private=True))
        whole = whole.with_corpus(corpus_folders(whole))
        self._unchecked = unchecked.wanted(whole)
        self._setup = unchecked.without_them(whole)
        self._presentation = Presentation(language, self._setup.catalog.rule, command_line=False)

    def prepare(self, format_name: str) -> None:
        """Compile a format's rules while the annotator is still choosing files."""
        self._setup.catalog.sets_for(format_name)

    def _treatment(self, path: str) -> Hashable:
        config, absolute = self._setup.config, os.path.abspath(path)
        chosen = [*(layer.paths for layer in config.layers if layer.paths), *config.exclude, *config.include]
        return *(patterns.matches(absolute) for patterns in chosen), path in self._excused and path

    def add(self, drop: Sequence[tuple[str, str]]) -> None:
        self._holdings.add(drop)

    def move(self, member: str, folder: str) -> None:
        self._holdings.move(member, folder)

    def accept(self, part: str, key: str) -> None:
        """Apply the fix of one finding, to the page's copy of the file."""
        found = html_report.keyed(self._reports[part], self._presentation)[key]
        target, data = self._targets[found.path], Path(found.path).read_bytes()
        if not self._repairers[part].can_rewrite(data):
            self._holdings.remarks.append(phrases.NOT_PLAIN)
        elif (repair := self._repairers[part].repair(target, data, [found])).after != data:
            self._holdings.repair(found.path, data, repair.after)
        else:
            self._holdings.remarks.append(phrases.FIX_REFUSED)

    def undo(self, path: str) -> None:
        self._holdings.undo(path)

    def repaired_file(self, path: str) -> str:
        return base64.b64encode(self._holdings.save(path)).decode()

    def saved_report(self, part: str, ticks: list[str]) -> str:
        """Without the text of private files, whatever the screen shows."""
        shown = html_report.content(_withheld(self._reports[part]), self._presentation)
        shown["notes"] += [text.pick(self._setup.language) for text in self._standing.gaps]
        return html_report.document(shown, self._setup.language, ticks)

    def _paths(self) -> list[str]:
        """Named are the files that came by themselves, and those that the project checks, as git tracks them."""
        files, optional = self._holdings.files, set(self._manifest["optional"])
        walked = {path for path, held in files.items() if len(held.dropped) > 1}
        hidden = {top for path in walked if (top := files[path].dropped[0]).startswith(".") and path.startswith(top)}
        tracked = walked.intersection(self._manifest["data"]) - optional
        return sorted({*(files.keys() - walked), *tracked, *hidden, *([os.curdir] if walked else [])})

    def check(self, review_wanted: bool = False, is_draft: bool = False) -> dict[str, Any]:
        setup, paths, language = self._setup, self._paths(), self._setup.language
        absences, options = Absences(self._manifest["data"], self._holdings), self._options._replace(list_files=True)
        findings = run_gate(setup, paths, options, self._manifest["baseline"], unseen=absences.unseen)
        self._reports = {"faults": (report := findings.report())}
        self._repairers = {"faults": Repairer(setup, unsafe=True, reference=findings.reference)}
        if self._manifest["review"] and (review_wanted or report.files <= _REVIEWED_UNASKED):
            reviewing = Setup(
                setup.request._replace(review="draft" if is_draft else "finished", select=()), setup.config
            )
            reviewed = run_review(reviewing, paths, self._options)
            self._reports["review"] = review_report(reviewed, reviewing)
            self._repairers["review"] = Repairer(reviewing, unsafe=True, reference=reviewed.reference)
        checked = set(report.paths)
        targets = [target for target in Inspector(setup).targets(paths) if target.path in checked]
        self._targets = {target.path: target for target in targets}
        gaps, advice = absences.effects(setup, targets, report)
        met = {target.format for target in targets}
        gaps += [
            phrases.NOT_CHECKED.plus(one.text) for one in self._unchecked if not met.isdisjoint((one.format, None))
        ]
        self._standing = Standing(report, setup.config.strict, gaps, advice)
        remarks, self._holdings.remarks = self._holdings.remarks, []
        remarks += map(phrases.other_settings, sorted(self._holdings.other_settings))
        given = self._holdings.files.keys() - checked
        left_out = {
            fate for fate in findings.statuses if fate.state in ("excluded", "passed-over") and fate.path in given
        }
        return {
            "parts": {name: self._part(one) for name, one in self._reports.items()},
            "remarks": [text.pick(language) for text in remarks],
            "passed_over": [f"{visible(path)}: {why.pick(language)}" for path, _, why in sorted(left_out)],
            "whereabouts": list(self._whereabouts()),
            "folders": ["/".join(folder) for folder in self._layout.folders],
            **self.status(),
        }

    def status(self) -> dict[str, Any]:
        """What saving a file changes."""
        repaired = [held for held in self._holdings.files.values() if held.earlier]
        return {
            "verdict": judge(self._standing, self._holdings, self._setup.language),
            "repaired": [
                {"path": held.path, "label": visible(held.path), "fixes": len(held.earlier), "unsaved": held.is_unsaved}
                for held in repaired
            ],
        }

    def _part(self, report: Report) -> dict[str, Any]:
        """`open` quotes private files too, for the screen of one who asks."""
        has_private = any(found.withheld for found in report)
        return {"plain": self._content(_withheld(report)), "open": self._content(report) if has_private else None}

    def _content(self, report: Report) -> dict[str, Any]:
        shown, findings = html_report.content(report, self._presentation), html_report.keyed(report, self._presentation)
        for entry in shown["findings"]:
            if fix := (found := findings[entry["key"]]).fix:
                entry["offer"] = {"safe": fix.safe, "edits": list(_preview(found))}
        return shown

    def _whereabouts(self) -> Iterator[dict[str, Any]]:
        for (move, rivals), members in self._holdings.groups().items() if len(self._layout.folders) > 1 else ():
            below = (held.dropped[len(move.source) :] for held in members)
            names = dict.fromkeys(visible(steps[0]) + ("/" if steps[1:] else "") for steps in below)
            yield {
                "member": members[0].path,
                "names": list(names),
                "folder": "/".join(move.folder),
                "rivals": ["/".join(folder) for folder in rivals],
            }


def _withheld(report: Report) -> Report:
    closed = copy.copy(report)
    closed.diagnostics = [found.withheld or found for found in report]
    closed.crowded_out = [found.withheld or found for found in report.crowded_out]
    return closed


def _preview(found: Diagnostic) -> Iterator[tuple[int, str, str]]:
    """For each edit its line, the text that goes if that is at hand, and the text that comes."""
    for span, text in found.fix.edits[:_MOST_PREVIEWED] if found.fix else ():
        line = found.source_line or "" if span.line == found.line else ""
        old = line[span.column - 1 : span.end_column - 1 if span.end_line == span.line else None]
        if old or text:
            yield span.line, visible(old[:200]), visible(text[:200])


def _literal_folders(all_patterns: Sequence[Patterns]) -> Iterator[Steps]:
    """The folders that patterns name outright, such as `parsed` in `parsed/**`."""
    for patterns in all_patterns:
        for line in patterns.lines:
            path = os.path.join(patterns.folder, line.lstrip("!/"))
            steps = steps_of(relative(path, os.curdir))
            folder = tuple(takewhile(lambda name: set(name).isdisjoint("*?[\\"), steps))
            if folder == steps and not line.endswith("/") and formats.extension(line):
                folder = folder[:-1]
            if folder and folder[0] not in ("..", "."):
                yield folder
