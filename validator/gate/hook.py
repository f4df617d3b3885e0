"""The run of a commit hook: the files that it is given, and what the commit breaks in the others."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import cached_property

from validator import formats, git
from validator.config.model import CONFIG_NAME
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine import Changes, RunOptions
from validator.errors import about_several
from validator.gate.earlier import Earlier
from validator.gate.history import commit_in, failed
from validator.gate.run import run_gate
from validator.paths import repository_root, shown
from validator.wording import Text

_GIVEN_BY_NAME = (*formats.EXTENSIONS, *formats.SHARED_EXTENSIONS, *formats.COMPANION_EXTENSIONS)
"""The hook's `files` pattern. If such a file was not given, the user has left it out, or another batch has it."""
_SCHEMA_FILES = (".dtd", ".mod", ".ent", ".rng")
"""A licensed schema may be kept out of git."""
_NOT_GIVEN = Text(
    "not checked, since the hook was not given it", "コミット時の検査(フック)の対象に入っていないため、検査していません"
)


def run_hook(
    setup: Setup, paths: Sequence[str], options: RunOptions, baseline_path: str | None, since: str | None
) -> Report:
    if (root := repository_root(os.getcwd())) is None:
        return run_gate(setup, paths or [os.curdir], options, baseline_path, since)
    refs = [ref for name in ("FROM", "TO") if (ref := os.environ.get(f"PRE_COMMIT_{name}_REF"))]
    try:
        compared = ["...".join(refs)] if len(refs) == 2 else ["--cached"]
        changed = git.names(root, "diff", "--name-only", "--no-renames", "--no-ext-diff", *compared, "--")
        untracked = git.names(root, "ls-files", "--others", "--directory")
    except git.GitFailed as error:
        raise failed(error) from None
    named = set(map(os.path.abspath, paths))
    # What is not committed must neither hide a fault nor cause one.
    left_out = {os.path.normpath(os.path.join(root, name)) for name in untracked}
    left_out = {path for path in left_out if path not in named and not path.endswith(_SCHEMA_FILES)}
    changes = _changes(setup, root, changed, baseline_path)
    options = options._replace(
        overlay={**dict.fromkeys(left_out), **(options.overlay or {})}, changes=changes, as_committed=True
    )
    others = _Others(setup, paths, options, root, refs[0] if len(refs) == 2 else "HEAD", baseline_path)
    report = run_gate(setup, paths, options._replace(is_new=others.is_new), baseline_path, since)
    if not paths and (
        withheld := {shown(path) for path in changes.own_choice if os.path.exists(path)} - {*report.paths}
    ):
        report.notes.append(about_several(_NOT_GIVEN, [*withheld]))
    return report


def _changes(setup: Setup, root: str, names: list[str], baseline_path: str | None) -> Changes:
    paths = frozenset(os.path.normpath(os.path.join(root, name)) for name in names)
    settings = set(map(os.path.realpath, filter(None, [*setup.files(), baseline_path])))
    return Changes(
        os.getcwd(),
        paths,
        own_choice=frozenset(
            path for path in paths if formats.extension(path) in _GIVEN_BY_NAME and not os.path.islink(path)
        ),
        settings=any(os.path.realpath(path) in settings or os.path.basename(path) == CONFIG_NAME for path in paths),
    )


class _Others:
    """A file that the hook was not given fails only for what the gate did not report in the last commit."""

    def __init__(
        self, setup: Setup, paths: Sequence[str], options: RunOptions, root: str, ref: str, baseline_path: str | None
    ) -> None:
        self._setup, self._options, self._root, self._ref = setup, options, root, ref
        self._named = set(map(setup.locations.of_file, paths))
        self._folders = tuple(os.path.join(path, "") for path in self._named if os.path.isdir(path))
        self._baseline_path = baseline_path

    def is_new(self, diagnostic: Diagnostic) -> bool:
        location = self._setup.locations.of_file(diagnostic.path)
        if location in self._named or location.startswith(self._folders):
            return True
        return self._earlier is None or self._earlier.is_new(diagnostic)

    @cached_property
    def _earlier(self) -> Earlier | None:
        commit = commit_in(self._root, self._ref)
        return commit and Earlier([commit], self._check, self._setup, [os.curdir], self._options)

    def _check(self, setup: Setup, paths: Sequence[str], options: RunOptions) -> None:
        is_configured = self._baseline_path == self._setup.config.baseline
        run_gate(setup, paths, options, setup.config.baseline if is_configured else None, None)
