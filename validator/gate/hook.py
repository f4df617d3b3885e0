"""The run of a commit hook: the files that it is given, and what the commit breaks in the others."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence

from validator import formats, git
from validator.config.model import CONFIG_NAME, SCHEMA_EXTENSIONS
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import Changes, Findings, RunOptions
from validator.errors import about_several
from validator.gate.run import run_gate
from validator.paths import real_path, repository_root, shown
from validator.wording import Text

_GIVEN_BY_NAME = (*formats.EXTENSIONS, *formats.SHARED_EXTENSIONS, *formats.COMPANION_EXTENSIONS)
"""The extensions that pre-commit passes. If such a file was not passed, it was excluded or is in another batch."""
_NOT_GIVEN = Text(
    "not checked, since the hook was not given it", "コミット時の検査(フック)の対象に入っていないため、検査していません"
)


def run_hook(
    setup: Setup, paths: Sequence[str], options: RunOptions, baseline_path: str | None, since: str | None
) -> Findings:
    if (root := repository_root(os.getcwd())) is None:
        return run_gate(setup, paths or [os.curdir], options, baseline_path, since)
    refs = [ref for name in ("FROM", "TO") if (ref := os.environ.get(f"PRE_COMMIT_{name}_REF"))]
    compared = ["...".join(refs)] if len(refs) == 2 else ["--cached"]
    with git.required():
        changed = git.names(root, "diff", "--name-only", "--no-renames", "--no-ext-diff", *compared, "--")
        untracked = git.names(root, "ls-files", "--others", "--directory")
    named = set(map(os.path.abspath, paths))
    # What is not committed must neither hide a fault nor cause one. But a licensed schema may be kept out of git.
    left_out = {os.path.normpath(os.path.join(root, name)) for name in untracked}
    left_out = {path for path in left_out if path not in named and not path.endswith(SCHEMA_EXTENSIONS)}
    changes = _changes(setup, root, changed, baseline_path)
    options = options._replace(
        overlay={**dict.fromkeys(left_out), **(options.overlay or {})}, changes=changes, as_committed=True
    )
    findings = run_gate(setup, paths, options, baseline_path, since)
    _match_other_files(findings, setup, paths, options, root, refs[0] if len(refs) == 2 else "HEAD", baseline_path)
    if not paths and (
        withheld := {shown(path) for path in changes.need_naming if os.path.exists(path)} - {*findings.paths}
    ):
        findings.notes.append(about_several(_NOT_GIVEN, [*withheld]))
    return findings


def _changes(setup: Setup, root: str, names: list[str], baseline_path: str | None) -> Changes:
    paths = frozenset(os.path.normpath(os.path.join(root, name)) for name in names)
    settings = set(map(real_path, filter(None, [*setup.settings_files("rules"), baseline_path])))
    return Changes(
        os.getcwd(),
        paths,
        need_naming=frozenset(
            path for path in paths if formats.extension(path) in _GIVEN_BY_NAME and not os.path.islink(path)
        ),
        settings=any(real_path(path) in settings or os.path.basename(path) == CONFIG_NAME for path in paths),
    )


def _match_other_files(
    findings: Findings,
    setup: Setup,
    paths: Sequence[str],
    options: RunOptions,
    root: str,
    ref: str,
    baseline_path: str | None,
) -> None:
    """A file that the hook was not given fails only for what the gate did not report in the last commit."""
    named = set(map(setup.locations.of_file, paths))
    folders = tuple(os.path.join(path, "") for path in named if os.path.isdir(path))

    def in_other_files() -> Iterator[tuple[int, Diagnostic]]:
        for number, found in findings.matchable():
            location = setup.locations.of_file(found.path)
            if not (number in findings.known or location in named or location.startswith(folders)):
                yield number, found

    def gate(old: Setup, old_paths: Sequence[str], old_options: RunOptions) -> Findings:
        is_configured = baseline_path == setup.config.baseline
        return run_gate(old, old_paths, old_options, old.config.baseline if is_configured else None)

    if any(in_other_files()):
        from validator.gate import earlier, history

        if commit := history.commit_in(root, ref):
            findings.known |= earlier.match(in_other_files, [commit], gate, setup, [os.curdir], options)[0]
