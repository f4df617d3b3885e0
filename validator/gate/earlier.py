"""What a check of an earlier commit found: its files, under its configuration and rules."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from validator import cache, git
from validator.config.model import CONFIG_NAME
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import Inspector, RunOptions
from validator.errors import Problem, SetupError
from validator.gate.history import Commit, OldTree
from validator.gate.ledger import Ledger
from validator.gate.moves import Moves
from validator.wording import Text

Check = Callable[[Setup, Sequence[str], RunOptions], object]
"""Runs on the old tree, and gives each finding that counts to `RunOptions.on_finding`."""

_UNCHECKABLE = Text(
    "the earlier commit could not be checked, so every finding is new: ",
    "比較するコミットを検査できなかったため、すべて新しい指摘として扱います: ",
)


class Earlier:
    """The commit is checked when the first finding asks, so a clean run costs nothing."""

    def __init__(
        self, commits: list[Commit], check: Check, setup: Setup, paths: Sequence[str], options: RunOptions
    ) -> None:
        self._commits, self._check = commits, check
        self._setup, self._paths, self._options = setup, paths, options
        self.notes: list[Problem] = []

    def is_new(self, diagnostic: Diagnostic) -> bool:
        return self._moves.is_new(diagnostic)

    @cached_property
    def _moves(self) -> Moves:
        from tempfile import TemporaryDirectory

        ledger = Ledger(self._setup, self._setup.locations.root)
        with TemporaryDirectory(prefix="annolint-") as scratch, cache.read_only():
            tree = OldTree(self._commits, scratch)
            try:
                self._record(tree, ledger)
            except SetupError as error:
                self.notes.append(Problem(_UNCHECKABLE.plus(error.problem.text)))
        return Moves(ledger, self._setup, self._paths, self._options, lambda _, present: tree.had_name(present))

    def _record(self, tree: OldTree, ledger: Ledger) -> None:
        setup = _old_setup(self._setup, tree)

        def record(found: Diagnostic) -> None:
            if tree.had(found.path):
                ledger.record(found._replace(path=tree.outside(setup.locations.of_file(found.path))))

        named = [tree.inside(_with_real_folder(path, tree)) for path in self._paths]
        # A sentence may have come from any file that has changed.
        everything = Inspector(setup, as_committed=True).targets(map(tree.inside, tree.roots)) if tree.changed else []
        sources = [one.path for one in everything if not one.optional and tree.outside(one.path) in tree.changed]
        options = RunOptions(self._options.jobs, self._options.use_cache, on_finding=record, as_committed=True)
        self._check(setup, [*named, *sources], options)


def _with_real_folder(path: str, tree: OldTree) -> str:
    """Links that lead to the repository are resolved. Those in it may have led elsewhere."""
    above, name = os.path.split(path := os.path.abspath(path))
    if not name:
        return path
    path = os.path.join(_with_real_folder(above, tree), name)
    return path if tree.holds(path) else os.path.realpath(path)


def _old_setup(today: Setup, tree: OldTree) -> Setup:
    """Settings that git does not track are taken to have been as they are. So are all, if the old ones are broken."""
    files = [_with_real_folder(path, tree) for path in today.files()]
    for path in files:
        if not os.path.lexists(tree.inside(path)) and not _is_tracked(path, tree):
            tree.take(path)
    for path in _paths_in_settings(today):
        if not _is_tracked(path, tree):
            tree.borrow(path)
    with contextlib.suppress(SetupError):
        return _setup_in(tree, today)
    for path in files:
        tree.take(path)
    for path in _paths_in_settings(today):
        tree.borrow(path)
    return _setup_in(tree, today)


def _is_tracked(path: str, tree: OldTree) -> bool:
    with contextlib.suppress(git.GitFailed):
        folder, name = os.path.split(path)
        return tree.holds(path) and bool(git.names(folder, "ls-files", "--", f":(literal){name}"))
    return False


def _paths_in_settings(setup: Setup) -> Iterator[str]:
    yield from filter(None, [setup.config.reference])
    yield from setup.paths_in_options()


def _setup_in(tree: OldTree, today: Setup) -> Setup:
    request, here = today.request, tree.inside(os.getcwd())
    config = request.config and tree.inside(_with_real_folder(request.config, tree))
    if config is None or os.path.basename(config) == CONFIG_NAME:
        config = _nearest_config(os.path.dirname(config) if config else here, tree)
    rules = tuple(tree.inside(_with_real_folder(path, tree)) for path in request.rules)
    setup = Setup(request._replace(config=config, rules=rules, root=here))
    setup.config.corpus = [
        tree.inside(real) if tree.holds(real := tree.outside(path)) else real for path in setup.config.corpus
    ]
    return setup


def _nearest_config(folder: str, tree: OldTree) -> str | None:
    while folder != tree.outside(folder):
        if os.path.isfile(path := os.path.join(folder, CONFIG_NAME)):
            return path
        folder = os.path.dirname(folder)
    return None
