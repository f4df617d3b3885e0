"""`review`: likely annotation errors, the strongest first, without those that someone has accepted as right."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from validator.config.setup import Setup
from validator.diagnostic import Advice, Diagnostic, Report
from validator.engine import Findings, RunOptions, collect
from validator.errors import Place, Problem, SetupError, unreadable
from validator.paths import shown
from validator.source import decode
from validator.wording import Text

VERSION = 1
_HEADING = f"# annolint accepted {VERSION}: sentence, layer, fingerprint. Delete a line to see its finding again."
_VERSION = re.compile(r"# annolint accepted ([0-9]{1,6})\b")
_ENTRY = re.compile(r"[^\t]*\t[a-z]+\t([0-9a-f]{16})")
_PLACE = re.compile(r"(.+?)[:：]([0-9]{1,9})(?::[0-9]+)?")
_WHOLE_PATTERN = re.compile(r"(.+)[:：]all")
_PATTERN = "(pattern)"
"""Stands in place of the sentence id, on the line of a whole pattern."""
_BAD_LINE = Text(
    "not an accepted finding; if a merge left this line, delete it and keep the lines of both sides",
    "この行は、確認済みの指摘として読めません。マージの競合の印なら、印の行だけを消し、双方の記録は残してください",
)
_NEWER = Text(
    "this file is from a newer annolint; upgrade",
    "新しい版の annolint が作ったファイルです。annolint を更新してください",
)
_NOTHING_THERE = Text(
    "not accepted: this review has no finding there", "この位置には今回の見直しの指摘がないため、確認済みにできません"
)


class _Choice(NamedTuple):
    name: str
    """The identity of a file, or the id of a pattern."""
    line: int | None
    whole_pattern: bool


class Accepted:
    def __init__(self, setup: Setup, places: Iterable[str] = ()) -> None:
        """Read the accepted file. The findings at `places`, each a file or `FILE:LINE`, will be added to it.

        With `:all` after a place, or for the id of a pattern, the whole pattern is added.
        """
        self.path = shown(setup.accepted_path)
        self._identity = setup.identity
        self._lines = self._load()
        self._places = {self._parse(place): place for place in places}
        self._met: set[_Choice] = set()
        self._stored = len(self._lines)
        self.added = 0
        """How many findings the new lines hide."""

    def _parse(self, place: str) -> _Choice:
        if not os.path.isfile(place):
            if re.fullmatch("[0-9a-f]{16}", place):
                return _Choice(place, None, True)
            if match := _WHOLE_PATTERN.fullmatch(place):
                return self._parse(match[1])._replace(whole_pattern=True)
            if match := _PLACE.fullmatch(place):
                return _Choice(self._identity(match[1]), int(match[2]), False)
        return _Choice(self._identity(place), None, False)

    def _load(self) -> dict[str, str]:
        """Return the lines of the accepted file, by fingerprint."""
        try:
            with open(self.path, "rb") as file:
                source = decode(self.path, file.read())
        except FileNotFoundError:
            return {}
        except OSError as error:
            raise SetupError(*unreadable(self.path, error)) from None
        lines = {}
        for number, line in enumerate(source.lines, 1):
            if entry := _ENTRY.fullmatch(line.rstrip()):
                lines[entry[1]] = entry[0]
            elif (version := _VERSION.match(line)) and int(version[1]) > VERSION:
                raise SetupError(_NEWER, Place(self.path))
            elif line.strip() and not line.startswith("#"):
                raise SetupError(_BAD_LINE, Place(self.path, number, 1))
        return lines

    def add_chosen(self, findings: Findings) -> None:
        """Add the findings and patterns at the places that were named."""
        if not self._places:
            return
        advised = [(found, found.advice) for _, found in findings.matchable() if found.advice]
        patterns = {advice.pattern for found, advice in advised if self._is_chosen(found, advice, whole_pattern=True)}
        were_open = [found for found, _ in advised if self.is_open(found)]
        for found, advice in advised:
            is_chosen = self._is_chosen(found, advice, whole_pattern=False)
            # Without counts, a pattern is known by its message, which changes with the language.
            if advice.pattern in patterns and advice.documents:
                self._lines[advice.pattern] = f"{_PATTERN}\t{advice.layer}\t{advice.pattern}"
            elif is_chosen or advice.pattern in patterns:
                self._lines[found.fingerprint] = f"{found.sentence or '-'}\t{advice.layer}\t{found.fingerprint}"
        self.added += sum(not self.is_open(found) for found in were_open)

    def _is_chosen(self, found: Diagnostic, advice: Advice, whole_pattern: bool) -> bool:
        name = self._identity(found.path)
        places = (name, None), (name, found.line), (advice.pattern, None)
        named = self._places.keys() & {_Choice(key, line, whole_pattern) for key, line in places}
        self._met |= named
        return bool(named)

    def is_open(self, found: Diagnostic) -> bool:
        return found.fingerprint not in self._lines and not (found.advice and found.advice.pattern in self._lines)

    @property
    def has_changed(self) -> bool:
        return len(self._lines) > self._stored

    def unmet(self) -> list[Problem]:
        return [Problem(_NOTHING_THERE, Place(text)) for place, text in self._places.items() if place not in self._met]

    def text(self) -> str:
        """Return the file's text. It is sorted, so that additions on two branches seldom conflict."""
        return "".join(f"{line}\n" for line in (_HEADING, *sorted(self._lines.values())))


def run_review(setup: Setup, paths: Sequence[str], options: RunOptions, accepted: Accepted | None = None) -> Findings:
    """Run the review rules, and mark the findings that someone has accepted as known."""
    accepted = accepted or Accepted(setup)
    findings = collect(setup, paths, options)
    accepted.add_chosen(findings)
    findings.known = {number for number, found in findings.matchable() if not accepted.is_open(found)}
    return findings


def review_report(findings: Findings, setup: Setup) -> Report:
    """Make the report of a review: where a file has too many findings, the strongest are kept."""
    report = findings.report()
    report.diagnostics = _capped(_strongest_first(findings.new()), setup.limits.diagnostics_per_file)
    report.is_review = True
    return report


def _strongest_first(findings: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Sort by strength, and keep the findings of one pattern together. Of equal patterns, the commoner is first."""
    patterns: dict[str, list[tuple[float, Diagnostic]]] = {}
    for found in sorted(findings, key=lambda found: (found.path, found.span, found.rule)):
        if found.advice:
            patterns.setdefault(found.advice.pattern, []).append((found.advice.strength, found))
    groups = [sorted(places, key=lambda place: -place[0]) for places in patterns.values()]
    groups.sort(key=lambda places: (-places[0][0], -len(places)))
    return [found for places in groups for _, found in places]


def _capped(findings: list[Diagnostic], most: int) -> list[Diagnostic]:
    kept, by_path = [], Counter[str]()
    for found in findings:
        by_path[found.path] += 1
        if by_path[found.path] <= most:
            kept.append(found)
    return kept
