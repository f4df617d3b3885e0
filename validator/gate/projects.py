"""Find the configuration for each file, when the current folder has none. A repository may hold several corpora."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from validator.config.model import CONFIG_NAME, find_config
from validator.config.setup import Request, Setup
from validator.engine import Inspector, Overlay, RunOptions
from validator.errors import Problem, about_several
from validator.paths import is_within, real_path, shown
from validator.wording import Text

_NOT_USED = Text(
    "this configuration is not used; run annolint in its folder, or name it with --config",
    "この設定ファイルは使っていません。そのフォルダーで annolint を実行するか、--config で指定してください",
)


class Project(NamedTuple):
    """The paths of a run that have one configuration, or none."""

    config: str | None
    paths: list[str]
    nested: list[str]
    """The folders of the run's other projects that lie below those paths."""

    def without_nested(self, options: RunOptions) -> RunOptions:
        return options._replace(overlay={**dict.fromkeys(self.nested), **(options.overlay or {})})


def find_projects(
    request: Request, paths: Sequence[str], overlay: Overlay | None = None, changed: Collection[str] = ()
) -> list[Project]:
    """Group the paths by their nearest configuration, unless the request has one.

    `changed` are the files of a commit. Their projects are listed too, even if no path lies in them.
    """
    if request.config:
        return [Project(request.config, [*paths], [])]

    @cache
    def nearest(folder: str) -> str | None:
        config = find_config(folder)  # its folder is resolved, so that it has one name however it is reached
        return config and os.path.join(real_path(os.path.dirname(config)), CONFIG_NAME)

    def config_of(path: str) -> str | None:
        return nearest(os.path.abspath(path if os.path.isdir(path) else os.path.dirname(path)))

    groups: dict[str | None, list[str]] = {config_of(path): [] for path in sorted(changed)}
    for path in paths:
        groups.setdefault(config := config_of(path), [])
        if config or not any(configs_below(path)):
            groups[config].append(path)
            continue
        inspector = Inspector(Setup(request), overlay)
        below = {config_of(target.path) for target in inspector.targets([path]) if inspector.is_corpus_data(target)}
        for other in sorted(filter(None, below)):
            groups.setdefault(other, []).append(shown(os.path.dirname(other)))
        if None in below or not below:
            groups[None].append(path)
    folders = {config: os.path.dirname(config) for config in groups if config}
    return [
        Project(config, own, [one for other, one in folders.items() if other != config and _is_below(one, config)])
        for config, own in groups.items()
        if own or changed
    ] or [Project(None, [], [])]


def _is_below(folder: str, config: str | None) -> bool:
    return config is None or is_within(folder, os.path.dirname(config))


def configs_below(top: str) -> Iterator[str]:
    """Yield the configurations in and below a folder, except in hidden folders."""
    for folder, folders, files in os.walk(top):
        folders[:] = (name for name in folders if not name.startswith("."))
        if CONFIG_NAME in files:
            yield os.path.join(folder, CONFIG_NAME)


def unused_configs(setup: Setup, checked: Iterable[str]) -> list[Problem]:
    """Make a note of each configuration that is nearer to some of the checked files than the one in use."""
    folders = {os.path.dirname(path) for path in checked}
    nearest = {real_path(config) for config in map(find_config, folders) if config}
    unused = nearest - set(map(real_path, setup.config.files))
    return [about_several(_NOT_USED, [*map(shown, unused)])] if unused else []
