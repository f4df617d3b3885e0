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
from validator.page.dropped import DroppedFiles
from validator.page.placement import Layout, PathParts, path_parts
from validator.page.project import corpus_folders
from validator.page.verdict import CheckResult, MissingFiles, judge
from validator.paths import relative
from validator.reports import Presentation, html_report
from validator.review import review_report, run_review
from validator.wording import Language, visible

_MOST_PREVIEWED = 5
_REVIEWED_UNASKED = 100
"""Up to this many files are reviewed without asking. A review is not cached, so more would slow every fix."""


class Session:
    """One visit to the page, with the project as the current folder. The page calls public methods by `answer`."""

    def __init__(self, manifest: Mapping[str, Any], language: Language, progress: Callable[[float], None]) -> None:
        self._manifest, self._options = manifest, RunOptions(use_cache=True, progress=progress)
        self._reports: dict[str, Report] = {}
        self._repairers: dict[str, Repairer] = {}
        self._targets: dict[str, Target] = {}
        self.speak(language)
        self._in_baseline: set[str] = set()
        if baseline := manifest["baseline"]:
            paths = {entry.path for entry in baselines.load(baseline).counts}
            self._in_baseline = {
                relative(os.path.join(baselines.folder_of(baseline), path), os.curdir) for path in paths
            }
        config = self._setup.config
        overridden = _literal_folders([layer.paths for layer in config.layers if layer.paths])
        is_at_top = self._setup.request.config == CONFIG_NAME
        excluded = _literal_folders(config.exclude)
        self._layout = Layout(manifest["data"], overridden, excluded, self._settings_of, is_at_top)
        self._dropped = DroppedFiles(self._layout, manifest["own"])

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

    def _settings_of(self, path: str) -> Hashable:
        config, absolute = self._setup.config, os.path.abspath(path)
        chosen = [*(layer.paths for layer in config.layers if layer.paths), *config.exclude, *config.include]
        return *(patterns.matches(absolute) for patterns in chosen), path in self._in_baseline and path

    def add(self, drop: Sequence[tuple[str, str]]) -> None:
        self._dropped.add(drop)

    def move(self, member: str, folder: str) -> None:
        self._dropped.move(member, folder)

    def accept(self, part: str, key: str) -> None:
        """Apply the fix of one finding, to the page's copy of the file."""
        found = html_report.findings_by_key(self._reports[part], self._presentation)[key]
        target, data = self._targets[found.path], Path(found.path).read_bytes()
        if not self._repairers[part].can_rewrite(data):
            self._dropped.messages.append(phrases.NOT_PLAIN)
        elif (repair := self._repairers[part].repair(target, data, [found])).after != data:
            self._dropped.repair(found.path, data, repair.after)
        else:
            self._dropped.messages.append(phrases.FIX_REFUSED)

    def undo(self, path: str) -> None:
        self._dropped.undo(path)

    def repaired_file(self, path: str) -> str:
        return base64.b64encode(self._dropped.save(path)).decode()

    def saved_report(self, part: str, ticks: list[str]) -> str:
        """Return the report as a file to save. It never has the text of private files, whatever the screen shows."""
        shown = html_report.content(_withheld(self._reports[part]), self._presentation)
        shown["notes"] += [text.pick(self._setup.language) for text in self._result.not_checked]
        return html_report.document(shown, self._setup.language, ticks)

    def _paths(self) -> list[str]:
        """List the paths to check. Files that were dropped alone, or that the project checks, are named one by one."""
        files, optional = self._dropped.files, set(self._manifest["optional"])
        walked = {path for path, file in files.items() if len(file.dropped) > 1}
        hidden = {top for path in walked if (top := files[path].dropped[0]).startswith(".") and path.startswith(top)}
        tracked = walked.intersection(self._manifest["data"]) - optional
        return sorted({*(files.keys() - walked), *tracked, *hidden, *([os.curdir] if walked else [])})

    def check(self, review_wanted: bool = False, is_draft: bool = False) -> dict[str, Any]:
        setup, paths, language = self._setup, self._paths(), self._setup.language
        missing, options = MissingFiles(self._manifest["data"], self._dropped), self._options._replace(list_files=True)
        findings = run_gate(setup, paths, options, self._manifest["baseline"], unseen=missing.unseen)
        self._reports = {"faults": (report := findings.report())}
        self._repairers = {"faults": Repairer(setup, unsafe=True, findings=findings)}
        if self._manifest["review"] and (review_wanted or report.files <= _REVIEWED_UNASKED):
            reviewing = Setup(
                setup.request._replace(review="draft" if is_draft else "finished", select=()), setup.config
            )
            reviewed = run_review(reviewing, paths, self._options)
            self._reports["review"] = review_report(reviewed, reviewing)
            self._repairers["review"] = Repairer(reviewing, unsafe=True, findings=reviewed)
        checked = set(report.paths)
        targets = [target for target in Inspector(setup).targets(paths) if target.path in checked]
        self._targets = {target.path: target for target in targets}
        not_checked, advice = missing.effects(setup, targets, report)
        met = {target.format for target in targets}
        not_checked += [
            phrases.NOT_CHECKED.plus(one.text) for one in self._unchecked if not met.isdisjoint((one.format, None))
        ]
        self._result = CheckResult(report, setup.config.strict, not_checked, advice)
        messages, self._dropped.messages = self._dropped.messages, []
        messages += map(phrases.other_settings, sorted(self._dropped.other_settings))
        given = self._dropped.files.keys() - checked
        left_out = {
            status
            for status in findings.statuses
            if status.state in ("excluded", "passed-over") and status.path in given
        }
        return {
            "parts": {name: self._part(one) for name, one in self._reports.items()},
            "remarks": [text.pick(language) for text in messages],
            "passed_over": [f"{visible(path)}: {why.pick(language)}" for path, _, why in sorted(left_out)],
            "whereabouts": list(self._locations()),
            "folders": ["/".join(folder) for folder in self._layout.folders],
            **self.status(),
        }

    def status(self) -> dict[str, Any]:
        """Return the verdict and the repaired files, which is all that saving a file can change."""
        repaired = [file for file in self._dropped.files.values() if file.earlier]
        return {
            "verdict": judge(self._result, self._dropped, self._setup.language),
            "repaired": [
                {"path": file.path, "label": visible(file.path), "fixes": len(file.earlier), "unsaved": file.is_unsaved}
                for file in repaired
            ],
        }

    def _part(self, report: Report) -> dict[str, Any]:
        """Return a report in two forms: `plain`, and `open`, which quotes private files for an annotator who asks."""
        has_private = any(found.withheld for found in report)
        return {"plain": self._content(_withheld(report)), "open": self._content(report) if has_private else None}

    def _content(self, report: Report) -> dict[str, Any]:
        shown, findings = (
            html_report.content(report, self._presentation),
            html_report.findings_by_key(report, self._presentation),
        )
        for entry in shown["findings"]:
            if fix := (found := findings[entry["key"]]).fix:
                entry["offer"] = {"safe": fix.safe, "edits": list(_preview(found))}
        return shown

    def _locations(self) -> Iterator[dict[str, Any]]:
        for (move, alternatives), members in self._dropped.groups().items() if len(self._layout.folders) > 1 else ():
            below = (file.dropped[len(move.source) :] for file in members)
            names = dict.fromkeys(visible(parts[0]) + ("/" if parts[1:] else "") for parts in below)
            yield {
                "member": members[0].path,
                "names": list(names),
                "folder": "/".join(move.folder),
                "rivals": ["/".join(folder) for folder in alternatives],
            }


def _withheld(report: Report) -> Report:
    closed = copy.copy(report)
    closed.diagnostics = [found.withheld or found for found in report]
    closed.crowded_out = [found.withheld or found for found in report.crowded_out]
    return closed


def _preview(found: Diagnostic) -> Iterator[tuple[int, str, str]]:
    """Yield the line, the old text (if it is known) and the new text of each edit."""
    for span, text in found.fix.edits[:_MOST_PREVIEWED] if found.fix else ():
        line = found.source_line or "" if span.line == found.line else ""
        old = line[span.column - 1 : span.end_column - 1 if span.end_line == span.line else None]
        if old or text:
            yield span.line, visible(old[:200]), visible(text[:200])


def _literal_folders(all_patterns: Sequence[Patterns]) -> Iterator[PathParts]:
    """Yield the folders that patterns name without wildcards, such as `parsed` in `parsed/**`."""
    for patterns in all_patterns:
        for line in patterns.lines:
            path = os.path.join(patterns.folder, line.lstrip("!/"))
            parts = path_parts(relative(path, os.curdir))
            folder = tuple(takewhile(lambda name: set(name).isdisjoint("*?[\\"), parts))
            if folder == parts and not line.endswith("/") and formats.extension(line):
                folder = folder[:-1]
            if folder and folder[0] not in ("..", "."):
                yield folder
