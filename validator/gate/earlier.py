"""Check an earlier commit, with its own configuration and rules, to learn which findings it already had."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterator, Sequence

from validator import cache, git
from validator.config.model import CONFIG_NAME
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import Findings, Inspector, RunOptions
from validator.errors import Problem, SetupError
from validator.gate.history import Commit, OldTree
from validator.gate.known import KnownFindings, Moves, Numbered
from validator.paths import real_path
from validator.wording import Text

Check = Callable[[Setup, Sequence[str], RunOptions], Findings]
"""Checks the old tree. The findings that it leaves as new count as those of the commit."""

_UNCHECKABLE = Text(
    "the earlier commit could not be checked, so every finding is new: ",
    "比較するコミットを検査できなかったため、すべて新しい指摘として扱います: ",
)


def match(
    findings: Numbered, commits: list[Commit], check: Check, setup: Setup, paths: Sequence[str], options: RunOptions
) -> tuple[set[int], list[Problem]]:
    """Check a copy of the commits' tree, and return the numbers of the findings that it has too, with any notes."""
    from tempfile import TemporaryDirectory

    known, notes = KnownFindings(setup, setup.locations.root), []
    with TemporaryDirectory(prefix="annolint-") as scratch, cache.read_only():
        tree = OldTree(commits, scratch)
        try:
            known.add(_old_findings(tree, check, setup, paths, options))
        except SetupError as error:
            notes.append(Problem(_UNCHECKABLE.plus(error.problem.text)))
    return known.match(findings, Moves(known, setup, paths, options, existed=tree.had_name)), notes


def _old_findings(
    tree: OldTree, check: Check, today: Setup, paths: Sequence[str], options: RunOptions
) -> Iterator[Diagnostic]:
    """Yield what a check of the copy finds, under the paths of the real tree."""
    setup = _old_setup(today, tree)
    named = [tree.inside(_with_real_folder(path, tree)) for path in paths]
    # A sentence may have come from any file that has changed.
    everything = Inspector(setup, as_committed=True).targets(map(tree.inside, tree.roots)) if tree.changed else []
    sources = [one.path for one in everything if not one.optional and tree.outside(one.path) in tree.changed]
    for found in check(setup, [*named, *sources], RunOptions(options.jobs, options.use_cache, as_committed=True)).new():
        if tree.had(found.path):
            yield found._replace(path=tree.outside(setup.locations.of_file(found.path)))


def _with_real_folder(path: str, tree: OldTree) -> str:
    """Resolve the links on the way to the repository. Links within it stay: they may have led elsewhere then."""
    above, name = os.path.split(path := os.path.abspath(path))
    if not name:
        return path
    path = os.path.join(_with_real_folder(above, tree), name)
    return path if tree.holds(path) else real_path(path)


def _old_setup(today: Setup, tree: OldTree) -> Setup:
    """Set up the check of the copy. Today's settings stand in for untracked ones, and for old ones that are broken."""
    files = [_with_real_folder(path, tree) for path in today.settings_files("rules")]
    for path in files:
        if not os.path.lexists(tree.inside(path)) and not _is_tracked(path, tree):
            tree.copy_in(path)
    for path in today.settings_files("reference", "option"):
        if not _is_tracked(path, tree):
            tree.link_in(path)
    with contextlib.suppress(SetupError):
        return _setup_in(tree, today)
    for path in files:
        tree.copy_in(path)
    for path in today.settings_files("reference", "option"):
        tree.link_in(path)
    return _setup_in(tree, today)


def _is_tracked(path: str, tree: OldTree) -> bool:
    with contextlib.suppress(git.GitFailed):
        folder, name = os.path.split(path)
        return tree.holds(path) and bool(git.names(folder, "ls-files", "--", f":(literal){name}"))
    return False


def _setup_in(tree: OldTree, today: Setup) -> Setup:
    request, here = today.request, tree.inside(os.getcwd())
    config = request.config and tree.inside(_with_real_folder(request.config, tree))
    if config is None or os.path.basename(config) == CONFIG_NAME:
        config = _nearest_config(os.path.dirname(config) if config else here, tree)
    rules = tuple(tree.inside(_with_real_folder(path, tree)) for path in request.rules)
    setup = Setup(request._replace(config=config, rules=rules, root=here))
    corpus = (tree.inside(real) if tree.holds(real := tree.outside(path)) else real for path in setup.corpus)
    return setup.with_corpus(corpus)


def _nearest_config(folder: str, tree: OldTree) -> str | None:
    while folder != tree.outside(folder):
        if os.path.isfile(path := os.path.join(folder, CONFIG_NAME)):
            return path
        folder = os.path.dirname(folder)
    return None
