"""Small invented corpora for the tests of review."""

from tests.helpers import sentence, write

HOUSE = """\
set: house
format: knp
rules:
  - id: reading
    layer: reading
    given: morpheme
    consistent: {key: morpheme.lemma, value: morpheme.reading, usual: 3, share: 0.25, draft: {usual: 1, share: 0.5}}
    at: morpheme.reading
    message: "{morpheme.lemma} {morpheme.reading} {usual.own} {usual.value} {usual.documents}"
    fix: {replace: "{usual.value}"}
"""
ONLY_HOUSE = ("--rules", "house.yaml", "--select", "house")


def document(name, *readings, word="市場"):
    """A sentence for each reading of the word."""
    sentences = (sentence(f"{name}-{number}", word) for number in range(1, len(readings) + 1))
    return "".join(text.replace(" あ ", f" {reading} ") for text, reading in zip(sentences, readings, strict=True))


def finished(count, reading="いちば", folder="done", word="市場"):
    for number in range(count):
        write(f"{folder}/{word}{reading}{number}.knp", document(f"{word}{reading}{number}", reading, word=word))


def messages(result):
    assert result.status == 0, result.err
    return [found["message"] for found in result.json["diagnostics"]]
