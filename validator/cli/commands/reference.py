"""`annolint reference`."""

from __future__ import annotations

import os
from argparse import Namespace

from validator.cli import request
from validator.cli.protection import refuse_to_replace_data
from validator.cli.terminal import Terminal
from validator.engine import count_reference
from validator.errors import SetupError
from validator.paths import shown
from validator.reports.summary import count
from validator.wording import Text, visible

_NO_OUTPUT = Text(
    "name the file to write with --output, or with `reference` in the configuration",
    "書き出すファイルを --output か、設定の reference で指定してください",
)
_NOTHING_COUNTED = Text(
    "no reference was written: there is no document that a review rule counts",
    "見直し規則の集計対象になる文書がないため、参照ファイルを作りませんでした",
)
_INCOMPLETE = Text(
    "no reference was written; mend or exclude what is named above",
    "参照ファイルを作りませんでした。上のエラーを直すか、そのファイルを除外してください",
)


def main(arguments: Namespace, terminal: Terminal) -> int:
    setup = request.set_up(arguments, terminal)
    output = arguments.output or setup.config.reference
    if not output or os.path.isdir(output):
        raise SetupError(_NO_OUTPUT)
    with request.inputs(arguments, terminal) as (paths, options):
        refuse_to_replace_data(output, arguments, setup, paths)
        reference, notes, problems, _ = count_reference(setup, paths, options)
    for note in notes:
        terminal.note(note)
    for problem in problems:
        terminal.error(problem)
    if problems or not reference.documents:
        raise SetupError(_INCOMPLETE if problems else _NOTHING_COUNTED)
    request.save(output, reference.data)
    name, documents, rules = visible(shown(output)), reference.documents, len(reference.rules)
    text = Text(
        f"Counted {count(documents, 'document')} for {count(rules, 'rule')} into {name}. "
        "It holds their text, so share it only as you may share the corpus.",
        f"{documents:,} 文書を {rules:,} 個の規則について集計し、{name} に書きました。"
        "本文を含むため、コーパスと同じ条件で扱ってください。",
    )
    terminal.log(text.pick(setup.language)) if request.is_stream(output) else terminal.say(text)
    return 0
