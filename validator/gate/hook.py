"""The run of a commit hook: the files that it is given, and what the commit breaks in the others."""

from __future__ import annotations

import os
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from validator import cache, formats, git
from validator.config.model import CONFIG_NAME, SCHEMA_EXTENSIONS
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import Changes, EarlierFiles, Findings, RunOptions
from validator.errors import Problem, about_several
from validator.gate import edits
from validator.gate.run import run_gate
from validator.paths import as_listed, is_within, real_path, repository_root, shown
from validator.wording import Text

_GIVEN_BY_NAME = (*formats.EXTENSIONS, *formats.SHARED_EXTENSIONS, *formats.COMPANION_EXTENSIONS)
"""The extensions that pre-commit passes. If such a file was not passed, it was excluded or is in another batch."""
_SECONDS_BETWEEN_BATCHES = 600
_NOT_GIVEN = Text(
    "not checked, since the hook was not given it", "コミット時の検査(フック)の対象に入っていないため、検査していません"
)


class Staged(NamedTuple):
    """What a commit brings: the staged changes, or those between pre-commit's `--from-ref` and `--to-ref`."""

    root: str
    paths: frozenset[str]
    untracked: frozenset[str]
    base: str
    """The commit that it is compared with."""
    listing: list[str]
    """Git's list of the changes, with the hash of each content. It is the same for all batches of one run."""


def staged_changes() -> Staged | None:
    """Ask git what is being committed. Return None outside a repository."""
    if (root := repository_root(os.getcwd())) is None:
        return None
    root, base, compared = real_path(root), "HEAD", ["--cached"]
    with git.required():
        others = git.start(root, "ls-files", "-z", "--others", "--directory")  # it runs beside the next ones
        if (start := os.environ.get("PRE_COMMIT_FROM_REF")) and (end := os.environ.get("PRE_COMMIT_TO_REF")):
            try:
                base = git.ask(root, "merge-base", "--end-of-options", start, end).strip()
            except git.GitFailed:  # a shallow clone may have none, and pre-commit then compares the two commits
                base = start
            compared = ["--end-of-options", base, end]
        try:
            listing = git.names(root, "diff", *edits.RAW, *compared, "--")
        finally:  # if both fail, this has the real reason: `git diff` only complains of its flags
            untracked = others("").split("\0")[:-1]

    paths, others_now = (frozenset(edits.absolute(root, names)) for names in (listing[1::2], untracked))
    return Staged(root, paths, others_now, base, listing)


def run_hook(
    setup: Setup,
    paths: Sequence[str],
    options: RunOptions,
    baseline_path: str | None,
    since: str | None,
    staged: Staged,
    top: str,
) -> Findings:
    """Check the given files, and the files below `top` that the commit changes or affects."""
    named = {as_listed(os.path.abspath(path)) for path in paths}
    # What is not committed must neither hide a fault nor cause one. But a licensed schema may be kept out of git.
    left_out = {path for path in staged.untracked - named if not path.endswith(SCHEMA_EXTENSIONS)}
    changes = _changes(setup, staged, top, baseline_path)
    options = options._replace(
        overlay={**dict.fromkeys(left_out), **(options.overlay or {})}, changes=changes, as_committed=True
    )
    if not (since or options.earlier):
        options = options._replace(earlier=_earlier_files(staged, named))
    findings = run_gate(setup, paths, options, baseline_path, since)
    _match_other_files(findings, setup, paths, options, staged, top, baseline_path)
    if paths and os.environ.get("PRE_COMMIT"):
        _drop_those_of_earlier_batches(findings, setup, named, staged)
    if not paths:
        present = {shown(path) for path in changes.need_naming if is_within(path, top) and os.path.exists(path)}
        if withheld := present - {*findings.paths}:
            findings.notes.append(about_several(_NOT_GIVEN, [*withheld]))
    return findings


def _earlier_files(staged: Staged, named: set[str]) -> EarlierFiles:
    listing = staged.listing
    if not named <= staged.paths:  # run by hand, perhaps on an edit that is not staged yet
        with suppress(git.GitFailed):  # before the first commit
            listing = git.names(staged.root, "diff", *edits.RAW, "--end-of-options", staged.base, "--")
    with git.required():
        return EarlierFiles(edits.contents(staged.root, listing), [staged.root])


def _changes(setup: Setup, staged: Staged, top: str, baseline_path: str | None) -> Changes:
    used = setup.settings_files("rules")
    used += setup.settings_files("reference") if setup.review_rules.need_reference else []
    settings = set(map(real_path, filter(None, [*used, baseline_path])))
    passed = (path for path in staged.paths if formats.extension(path) in _GIVEN_BY_NAME and not os.path.islink(path))
    return Changes(
        top,
        staged.paths,
        # For a merge, pre-commit passes only the files that both sides changed.
        need_naming=frozenset(() if git.is_merging(staged.root) else passed),
        settings=any(real_path(path) in settings or os.path.basename(path) == CONFIG_NAME for path in staged.paths),
    )


def _match_other_files(
    findings: Findings,
    setup: Setup,
    paths: Sequence[str],
    options: RunOptions,
    staged: Staged,
    top: str,
    baseline_path: str | None,
) -> None:
    """A file that the hook was not given fails only for what the gate did not report in the last commit.

    So does a repeat of an id that is outside the `corpus` folders.
    """
    locate = setup.locations.of_file
    named, corpus = set(map(locate, paths)), [*map(setup.locations.of_folder, setup.corpus)]
    folders = tuple(os.path.join(path, "") for path in named if os.path.isdir(path))

    def is_outside_corpus(path: str) -> bool:
        return bool(corpus) and not any(is_within(locate(path), folder) for folder in corpus)

    def in_other_files() -> Iterator[tuple[int, Diagnostic]]:
        for number, found in findings.matchable():
            is_given = locate(found.path) in named or locate(found.path).startswith(folders)
            if found.corpus_wide and any(is_outside_corpus(other.path) for other in found.related):
                is_given = False
            if not (is_given or number in findings.known):
                yield number, found

    def gate(old: Setup, old_paths: Sequence[str], old_options: RunOptions) -> Findings:
        is_configured = baseline_path == setup.config.baseline
        return run_gate(old, old_paths, old_options, old.config.baseline if is_configured else None)

    if any(in_other_files()):
        from validator.gate import earlier, history

        if commit := history.commit_in(staged.root, staged.base):
            known, notes = earlier.match(in_other_files, [commit], gate, setup, [top], options)
            findings.known |= known
            findings.notes += notes


def _drop_those_of_earlier_batches(findings: Findings, setup: Setup, named: set[str], staged: Staged) -> None:
    """pre-commit splits a long list of files over several runs. Show each finding in the first run that has it.

    Runs on the same changes are batches as long as no file is given twice. A later one still fails for what it hides.
    """
    key = ("batches", setup.locations.root, staged.base, staged.listing, setup.request)
    ended, given, reported = cache.load(key) or (0.0, set(), set())
    if time.time() - ended > _SECONDS_BETWEEN_BATCHES or not named.isdisjoint(given):
        given, reported = set(), set()
    own, hidden = set(), []
    for number, found in findings.new_with_numbers():
        own.add(name := (found.rule, found.fingerprint if found.corpus_wide else (found.path, found.span)))
        if name in reported:
            findings.dropped.add(number)
            hidden.append(found)
    if own or reported:
        cache.store(key, (time.time(), given | named, reported | own))
    if count := len(hidden):
        findings.fails = setup.config.strict or any(found.severity == "error" for found in hidden)
        text = Text(
            f"{count:,} more in {hidden[0].path} or elsewhere: see the report on an earlier batch of files",
            f"{hidden[0].path} などの指摘 {count:,} 件は、先に検査したファイルの報告にあります",
        )
        findings.notes.append(Problem(text))
