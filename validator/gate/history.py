"""The files as they were in a git commit, as an overlay on the working tree."""

from __future__ import annotations

import os
import subprocess
import unicodedata
from collections.abc import Iterable

from validator.engine import StoredAt
from validator.errors import SetupError
from validator.paths import relative, repository_root
from validator.wording import Text

_SHALLOW = Text(
    "; this is a shallow clone, so fetch more history (`git fetch --unshallow`, or `fetch-depth: 0` on GitHub)",
    "。浅いクローンなので履歴を取得してください(`git fetch --unshallow`、GitHub では `fetch-depth: 0`)",
)


class History:
    def __init__(self, ref: str, start: str) -> None:
        root = repository_root(start)
        if root is None:
            raise SetupError(Text("--since needs a git repository", "--since は git リポジトリの中で使います"))
        self._root = root
        found = self._git("rev-parse", "--verify", "--quiet", "--end-of-options", f"{ref}^{{commit}}", may_fail=True)
        if not found:
            text = Text(f'--since: git has no commit "{ref}"', f"--since: コミット「{ref}」が見つかりません")
            is_shallow = self._git("rev-parse", "--is-shallow-repository").strip() == "true"
            raise SetupError(text.plus(_SHALLOW) if is_shallow else text)
        self._commit = found.strip()

    def _git(self, *arguments: str, may_fail: bool = False, feed: str = "", index: str | None = None) -> str:
        environment = os.environ | ({"GIT_INDEX_FILE": index} if index else {})
        try:
            done = subprocess.run(
                ["git", *arguments], cwd=self._root, env=environment, input=os.fsencode(feed), capture_output=True
            )
        except OSError:
            raise SetupError(Text("--since needs git, which was not found", "--since には git が必要です")) from None
        if done.returncode and not may_fail:
            reason = done.stderr.decode(errors="replace").strip().partition("\n")[0]
            raise SetupError(Text(f"--since: git failed: {reason}", f"--since: git が失敗しました: {reason}"))
        return "" if done.returncode else os.fsdecode(done.stdout)

    def _old_names(self) -> tuple[set[str], dict[str, str]]:
        """The commit's files; and for each that has changed or moved since, its name now and its name then."""
        listed = set(map(_composed, self._git("ls-tree", "-r", "-z", "--name-only", self._commit).split("\0")))
        fields = iter(self._git("diff", "--name-status", "-z", "-M", "--no-ext-diff", self._commit, "--").split("\0"))
        changed = {}
        for status in fields:
            old = next(fields, "")
            new = next(fields, "") if status.startswith(("R", "C")) else old
            if status and status != "A":
                changed[_composed(new)] = old
        return listed, changed

    def overlay(self, paths: Iterable[str], scratch: str) -> dict[str, StoredAt | None]:
        """Old versions are checked out into `scratch`, through git's filters as in a real checkout."""
        listed, changed = self._old_names()
        overlay: dict[str, StoredAt | None] = {}
        needed = []
        for path in map(os.path.abspath, paths):
            name = _composed(relative(path, self._root))
            if name in changed:
                needed.append(changed[name])
                overlay[path] = StoredAt(os.path.join(scratch, "tree", changed[name]))
            elif name not in listed:
                overlay[path] = None
        if needed:
            index, prefix = os.path.join(scratch, "index"), os.path.join(scratch, "tree", "")
            self._git("read-tree", self._commit, index=index)
            self._git(
                "checkout-index", "-f", "-z", "--stdin", f"--prefix={prefix}", feed="\0".join(needed), index=index
            )
        return overlay


def _composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)
