"""JUnit XML: a suite for each file, with a test case for each diagnostic."""

from __future__ import annotations

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from validator.diagnostic import Diagnostic, Report
from validator.reports import Presentation
from validator.reports.concise import with_help
from validator.reports.layout import location
from validator.wording import visible


def render(report: Report, presentation: Presentation) -> str:
    by_path: dict[str, list[Diagnostic]] = {path: [] for path in report.paths}
    for found in report:
        by_path[found.path].append(found)
    root = Element("testsuites", name="annolint")
    for path, diagnostics in by_path.items():
        _add_file(SubElement(root, "testsuite", name=visible(path)), visible(path), diagnostics)
    for problem in report.problems:
        text = problem.describe(presentation.language)
        case = SubElement(SubElement(root, "testsuite", name="annolint"), "testcase", classname="annolint", name=text)
        SubElement(case, "error", message=text).text = text
    for element in (root, *root):
        for attribute, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
            element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def _add_file(suite: Element, path: str, diagnostics: list[Diagnostic]) -> None:
    if not diagnostics:
        SubElement(suite, "testcase", classname=path, name=path, file=path)
    seen: Counter[str] = Counter()
    for found in diagnostics:
        name = f"{location(found)} {found.rule}"
        seen[name] += 1  # GitLab keeps only the first test case with a given name
        unique = name if seen[name] == 1 else f"{name} ({seen[name]})"
        case = SubElement(suite, "testcase", classname=path, name=unique, file=path, line=str(found.line))
        failure = SubElement(case, "failure", type=found.severity, message=found.message)
        failure.text = f"{location(found)}: {with_help(found)}"
