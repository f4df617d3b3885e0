"""Check an earlier commit, with its own configuration and rules, to learn which findings it already had."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from validator import cache, formats, git
from validator.config.model import CONFIG_NAME, SCHEMA_EXTENSIONS, Config, OptionSetting
from validator.config.setup import Setup, read_config
from validator.diagnostic import Diagnostic
from validator.engine import Findings, Inspector, RunOptions
from validator.errors import Problem, SetupError
from validator.gate.history import Commit
from validator.gate.known import KnownFindings, Numbered
from validator.gate.moves import Moves
from validator.gate.old_tree import OldTree
from validator.lists import TABLE_SUFFIXES, YAML_SUFFIXES
from validator.paths import as_listed, real_path
from validator.wording import Text

Check = Callable[[Setup, Sequence[str], RunOptions], Findings]
"""Checks the old tree. The findings that it leaves as new count as those of the commit."""

_USUALLY_READ = ("", *formats.EXTENSIONS, *formats.SHARED_EXTENSIONS, *formats.COMPANION_EXTENSIONS, *SCHEMA_EXTENSIONS)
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
    tree.check_out(map(tree.outside, setup.settings_files("baseline")))
    if setup.review_rules.need_reference:
        tree.check_out(map(tree.outside, setup.settings_files("reference")))
    named = [tree.inside(_with_real_folder(path, tree)) for path in paths]
    roots = [*map(tree.inside, tree.roots)]
    _check_out_changed(tree, setup, [*roots, *named])
    # A sentence may have come from any file that has changed.
    everything = Inspector(setup, tree.overlay, as_committed=True).targets(roots) if tree.changed else []
    sources = [one.path for one in everything if not one.optional and tree.outside(one.path) in tree.changed]
    old_options = RunOptions(options.jobs, options.use_cache, tree.overlay, as_committed=True)
    for found in check(setup, [*named, *sources], old_options).new():
        if tree.had(found.path):
            yield found._replace(path=tree.outside(setup.locations.of_file(found.path)))


def _check_out_changed(tree: OldTree, setup: Setup, paths: list[str]) -> None:
    """Get from git those changed files that a check of the paths reads. One may name others, as a DTD does."""
    tree.check_out([path for path in tree.changed if formats.extension(path) in _USUALLY_READ])
    while rest := {path for path in tree.changed if tree.inside(path) in tree.overlay}:
        read = Inspector(setup, tree.overlay, as_committed=True).inputs(paths)
        if not (wanted := rest.intersection(tree.outside(os.path.abspath(path)) for path in read)):
            return
        tree.check_out(wanted)


def _with_real_folder(path: str, tree: OldTree) -> str:
    """Resolve the links and mapped drives on the way to the repository. Links within it may have led elsewhere then."""
    above, name = os.path.split(path := os.path.abspath(path))
    path = os.path.join(_with_real_folder(above, tree), name) if name else real_path(path)
    return as_listed(path) if tree.holds(path) else real_path(path)


def _old_setup(today: Setup, tree: OldTree) -> Setup:
    """Set up the check of the old tree. Today's settings stand in for untracked ones, and for broken old ones."""
    files = [_with_real_folder(path, tree) for path in today.settings_files("rules")]
    named = [_with_real_folder(path, tree) for path in today.settings_files("reference", "option")]
    untracked = {path for path in named if not _is_tracked(path, tree)}
    for path in files:
        if not (tree.had_name(path) or _is_tracked(path, tree)):
            tree.copy_in(path)
    tree.check_out(
        [*files, *today.settings_files("option"), *(one for one in tree.changed if one.endswith(YAML_SUFFIXES))]
    )
    with contextlib.suppress(SetupError):
        return _setup_in(tree, today, untracked)
    # The old settings may name files that today's do not.
    tree.check_out(
        [tree.outside(path) for path in tree.overlay if path.endswith((*TABLE_SUFFIXES, *SCHEMA_EXTENSIONS))]
    )
    tree.check_out(_named_in_yaml(tree))
    with contextlib.suppress(SetupError):
        return _setup_in(tree, today, untracked)
    for path in files:
        tree.copy_in(path)
    return _setup_in(tree, today, {path for path in named if not os.path.lexists(tree.inside(path))})


def _named_in_yaml(tree: OldTree) -> list[str]:
    """List the files whose names occur in the YAML files of the tree, since a plain list may have any extension."""
    from pathlib import Path

    found = (path for root in tree.roots for path in Path(tree.inside(root)).rglob("*.y*ml"))
    text = b"\n".join(path.read_bytes() for path in found if path.is_file() and not path.is_symlink())
    return [tree.outside(path) for path in tree.overlay if os.fsencode(os.path.basename(path)) in text]


def _is_tracked(path: str, tree: OldTree) -> bool:
    with contextlib.suppress(git.GitFailed):
        folder, name = os.path.split(path)
        return tree.holds(path) and bool(git.names(folder, "ls-files", "--", f":(literal){name}"))
    return False


def _setup_in(tree: OldTree, today: Setup, as_today: set[str]) -> Setup:
    """`as_today` are references, schemas and folders that the commit does not have. They are read where they lie."""
    request, here = today.request, tree.inside(_with_real_folder(os.curdir, tree))
    path = request.config and tree.inside(_with_real_folder(request.config, tree))
    if path is None or os.path.basename(path) == CONFIG_NAME:
        path = _nearest_config(os.path.dirname(path) if path else here, tree)
    config = read_config(path) if path else Config()

    def real(inside: str) -> str:
        return _with_real_folder(tree.outside(inside), tree)

    def relocated(value: Any, setting: OptionSetting) -> Any:
        if isinstance(value, list):
            return [relocated(item, setting) for item in value]
        if isinstance(value, dict):
            return {key: relocated(item, setting) for key, item in value.items()}
        is_named = isinstance(value, str) and (named := tree.outside(setting.path_of(value))) in written
        return named if is_named and real(named) in as_today else value

    written = {*today.settings_files("option"), *as_today}
    layers = (
        layer._replace(options=tuple(one._replace(value=relocated(one.value, one)) for one in layer.options))
        for layer in config.layers
    )
    if config.reference and real(config.reference) in as_today:
        config = config._replace(reference=real(config.reference))
    corpus = tuple(tree.inside(real(one)) if tree.holds(real(one)) else real(one) for one in config.corpus)
    rules = tuple(tree.inside(_with_real_folder(one, tree)) for one in request.rules)
    return Setup(
        request._replace(config=path, rules=rules, root=here, corpus=corpus), config._replace(layers=(*layers,))
    )


def _nearest_config(folder: str, tree: OldTree) -> str | None:
    while folder != tree.outside(folder):
        tree.check_out([tree.outside(path := os.path.join(folder, CONFIG_NAME))])
        if os.path.isfile(path):
            return path
        folder = os.path.dirname(folder)
    return None
