"""The review reference that a page carries."""

from __future__ import annotations

import os
from pathlib import Path

from validator.config.setup import Setup
from validator.engine import RunOptions, count_reference, default_jobs
from validator.errors import Place, Problem, SetupError, unreadable
from validator.paths import shown
from validator.review import run_review
from validator.wording import Text

_NONE = Text(
    "name a reference after --reference, or with `reference` in the configuration",
    "参照データを --reference の後か、設定の reference で指定してください",
)
_HOLDS_TEXT = Text(
    "the page holds the text of this reference, so share it only as you may share the corpus",
    "ページにはこの参照データの本文が入ります。コーパスと同じ条件で扱ってください",
)


def load(setup: Setup) -> tuple[bytes, list[Problem]]:
    """Its bytes, and notes. A folder is counted, and a file is tried, here where a fault can be mended."""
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
        notes, problems = trial.notes, trial.problems
    if problems:
        raise SetupError(*problems[0])
    return data, [*notes, Problem(_HOLDS_TEXT, Place(shown(path)))]
