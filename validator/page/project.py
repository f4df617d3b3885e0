"""What the page carries of a project: its settings as files, the names of its data, and any reference."""

from __future__ import annotations

import json
import os
import posixpath
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import yaml

from validator import cache, resources, yamlfile
from validator.config.setup import Request, Setup
from validator.engine import Inspector, RunOptions, count_reference, default_jobs
from validator.errors import Place, Problem, SetupError, unreadable
from validator.gate import baseline as baselines
from validator.paths import composed, is_within, real_path, relative, shown
from validator.review import run_review
from validator.source import decode
from validator.wording import Text

_MOUNT = "/project"
_REFERENCE = "/reference"


class PageProject(NamedTuple):
    manifest: dict[str, Any]
    """What `Session` needs to know. Its paths start at `home`, the project's folder in the browser's file system."""
    contents: dict[str, bytes | None]
    """The content of each file, by its absolute path in that file system. None stands for a folder."""


def gather(setup: Setup, reference: bytes | None = None, with_review: bool = False) -> PageProject:
    config = setup.config
    named = setup.request.config
    home = real_path(os.path.dirname(named or ""))
    request = setup.request._replace(config=named and os.path.join(home, os.path.basename(named)))
    baseline = config.baseline if config.baseline and os.path.lexists(config.baseline) else None
    if baseline:
        baselines.load(baseline)  # a damaged one is refused here, where it can be mended
    own = [*_rule_files(setup), *([baseline] if baseline else [])]
    if with_review and os.path.isfile(accepted := setup.accepted_path):
        own.append(accepted)
    # What the configuration names must exist, but holds data, which stays out.
    contents: dict[str, bytes | None] = {path: None if os.path.isdir(path) else b"" for path in _named_paths(setup)}
    contents |= {path: _for_pure_yaml(path) for path in own} | {home: None}
    root, mount = _root(request, contents)
    # The corpus may lie beside the configuration's folder, or around it.
    scanned = [os.getcwd() if is_within(home, os.getcwd()) else home, *filter(os.path.isdir, config.corpus)]
    if mount:
        home = os.path.commonpath(scanned)
        root = os.path.commonpath([root, home])
    request = _moved(request, home, "")
    data, required = _data_files(setup, scanned, home) if named else (set(), set())
    carried = {_below(mount, path, root): content for path, content in sorted(contents.items())}
    new_home = _below(mount, home, root)
    manifest = {
        "home": new_home,
        "reference": reference and posixpath.relpath(_REFERENCE, new_home),
        "review": with_review,
        "request": (request.config, request.rules, request.select, request.ignore),
        "baseline": baseline and relative(baseline, home),
        "own": {relative(path, home): content_hash(Path(path).read_bytes()) for path in sorted(own)},
        "data": _with_hashes(data, home, setup.limits.document_size),
        "optional": sorted(data - required),
    }
    return PageProject(manifest, carried | ({_REFERENCE: reference} if reference else {}))


def content_hash(data: bytes) -> str:
    """Hash a file's content, whatever line ends a checkout gave it."""
    return cache.digest(data.replace(b"\r\n", b"\n"))[:8].hex()


def _for_pure_yaml(path: str) -> bytes:
    """Read a settings file. YAML that the page's PyYAML refuses, since it lacks libyaml, is turned into JSON."""
    data = Path(path).read_bytes()
    if path.endswith((".yaml", ".yml")):
        try:
            list(yaml.parse(decode(path, data).text, yaml.SafeLoader))
        except yaml.YAMLError:
            return json.dumps(yamlfile.load(path, cache.Inputs())[0], ensure_ascii=False, indent=1).encode()
    return data


def _below(mount: str, path: str, root: str) -> str:
    return f"{mount}/{relative(path, root)}".removesuffix("/.") or "/"


def _moved(request: Request, old: str, new: str) -> Request:
    def move(path: str) -> str:
        return os.path.join(new, relative(path, old))

    return request._replace(config=request.config and move(request.config), rules=tuple(map(move, request.rules)))


def _rule_files(setup: Setup) -> list[str]:
    """List the configuration and rule files, without the built-in ones, which the page has anyway."""
    return [path for path in setup.settings_files("rules") if not is_within(path, resources.RULES)]


def corpus_folders(setup: Setup) -> list[str]:
    """List the corpus folders. The page has only what is dropped, so a file in `corpus` is replaced by its folder."""
    return [path if os.path.isdir(path) else os.path.dirname(path) for path in setup.config.corpus]


def _named_paths(setup: Setup) -> list[str]:
    return [*filter(os.path.isdir, corpus_folders(setup)), *setup.settings_files("option")]


def _root(request: Request, contents: dict[str, bytes | None]) -> tuple[str, str]:
    """Return a folder that holds all the files, and where the page puts it.

    The page keeps this machine's paths only if the configuration uses absolute ones.
    """
    try:
        root = os.path.commonpath(list(contents))
    except ValueError:  # on several drives
        root = None
    if root and _can_be_moved(request, contents, root):
        return root, _MOUNT
    if os.sep == "/":
        return "/", ""
    text = Text(
        "the page cannot follow an absolute path; write the configuration's paths from its own folder",
        "ページでは絶対パスを使えません。設定ファイルのフォルダーからの相対パスで書いてください",
    )
    raise SetupError(text, Place(request.config or root or os.curdir))


def _can_be_moved(request: Request, contents: dict[str, bytes | None], root: str) -> bool:
    with TemporaryDirectory(prefix="annolint-") as folder, cache.read_only():
        scratch = real_path(folder)
        for path, data in contents.items():
            copy = Path(scratch, relative(path, root))
            (copy if data is None else copy.parent).mkdir(parents=True, exist_ok=True)
            if data is not None:
                copy.write_bytes(data)
        trial = Setup(_moved(request, root, scratch))
        used = [*_rule_files(trial), *_named_paths(trial), trial.config.baseline or scratch]
        return all(is_within(path, scratch) for path in used)


def _data_files(setup: Setup, folders: list[str], home: str) -> tuple[set[str], set[str]]:
    """Return all the files that a check of the project reads, and those of them that must be corpus data."""
    inspector = Inspector(setup)
    targets = [one for one in inspector.targets(folders) if inspector.is_corpus_data(one)]

    def below_home(paths: Iterable[str]) -> set[str]:
        names = (relative(path, home) for path in paths if os.path.isfile(path))
        return {composed(name) for name in names if not name.startswith("../")}

    read = (path for target in targets for path in inspector.files_of(target))
    return below_home(read), below_home(target.path for target in targets if not target.optional)


def _with_hashes(paths: set[str], home: str, largest: int) -> dict[str, tuple[int, str] | None]:
    """Give a size and a hash for files that share a name, so that the page can tell which one was dropped."""
    same_name = Counter(map(os.path.basename, paths))

    def size_and_hash(path: Path) -> tuple[int, str] | None:
        if same_name[path.name] == 1 or not os.access(path, os.R_OK):
            return None
        size = path.stat().st_size
        return size, content_hash(path.read_bytes()) if size <= largest else ""

    return {path: size_and_hash(Path(home, path)) for path in sorted(paths)}


_NONE = Text(
    "name a reference after --reference, or with `reference` in the configuration",
    "参照データを --reference の後か、設定の reference で指定してください",
)
_HOLDS_TEXT = Text(
    "the page holds the text of this reference, so share it only as you may share the corpus",
    "ページにはこの参照データの本文が入ります。コーパスと同じ条件で扱ってください",
)


def load_reference(setup: Setup) -> tuple[bytes, list[Problem]]:
    """Return the bytes of the reference, and notes. It is tried out here, where the maintainer can repair a fault."""
    if not (path := setup.reference):
        raise SetupError(_NONE)
    reviewing = Setup(setup.request._replace(review="draft", select=()))
    if os.path.isdir(path):
        counted, notes, problems, _ = count_reference(reviewing, [path], RunOptions(jobs=default_jobs()))
        data = counted.data
    else:
        try:
            data = Path(path).read_bytes()
        except OSError as error:
            raise SetupError(*unreadable(shown(path), error)) from None
        trial = run_review(reviewing, [], RunOptions())
        data = trial.reference.data if trial.reference else data  # a stale one has been counted again
        notes, problems = trial.notes, trial.problems
    if problems:
        raise SetupError(*problems[0])
    return data, [*notes, Problem(_HOLDS_TEXT, Place(shown(path)))]
