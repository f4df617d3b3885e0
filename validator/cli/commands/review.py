"""`annolint review`."""

from __future__ import annotations

from argparse import Namespace
from functools import partial

from validator.cli import fixer, request
from validator.cli.publisher import Publisher
from validator.cli.terminal import Terminal
from validator.errors import Place, Problem
from validator.reports.summary import count
from validator.review import Accepted, review_report, run_review
from validator.wording import Text


def main(arguments: Namespace, terminal: Terminal) -> int:
    fixer.refuse_standard_input(arguments)
    setup = request.set_up(arguments, terminal)
    accepted = Accepted(setup, arguments.accept)
    with request.inputs(arguments, terminal) as (paths, options):
        publisher = Publisher(arguments, terminal, [setup], paths)
        review = partial(run_review, setup, paths, options, accepted)
        report = fixer.run(arguments, terminal, setup, paths, options, review, partial(review_report, setup=setup))
    report.problems += accepted.unmet()
    if accepted.has_changed:
        added = accepted.added
        request.save(accepted.path, accepted.text())
        text = Text(f"recorded {count(added, 'finding')} as right", f"{added:,} 件を「確認済み・正しい」と記録しました")
        report.notes.append(Problem(text, Place(accepted.path)))
    fixer.conclude(arguments, terminal, publisher, report)
    return 2 if report.problems else 0
