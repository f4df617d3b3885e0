"""Tell, of a file that a run passes over, whether it looks like corpus data all the same."""

from __future__ import annotations

import json
import os
import re

from validator import formats
from validator.engine.inputs.files import BadGzip, Files
from validator.model import LimitExceeded
from validator.source import decode
from validator.wording import Text

_SNIFFED_BYTES = 40_000
# Prose and programs may quote corpus lines.
_NEVER_CORPUS = re.compile(
    r"\.(md|rst|tex|py|pl|rb|sh|js|css|ipynb|json|ya?ml|toml|diff|patch|log|dtd|rng|xslt?"
    r"|pdf|png|jpe?g|wav|mp3|zip|xz|bz2|tar)"
)
_MOST_PATTERNS = 3


def looks_like_corpus(path: str, files: Files) -> bool:
    extension = formats.extension(path)
    if _NEVER_CORPUS.fullmatch(extension):
        return False
    if any(f".{word}" in formats.EXTENSIONS for word in os.path.basename(path).lower().rstrip("~ ").split(".")[1:]):
        return True
    try:
        with files.open(path) as stream:
            text = decode(path, stream.read(_SNIFFED_BYTES)).text
    except (OSError, BadGzip, LimitExceeded):
        return extension == ".xml"
    if not text.strip() or text.startswith("version https://git-lfs"):
        return extension == ".xml"
    # A saved report may quote markup, but does not start with it.
    candidates = (
        one
        for one in map(formats.get, formats.NAMES)
        if one.line_based or text.lstrip().startswith("<") or extension in formats.SHARED_EXTENSIONS
    )
    return any(one.resembles(text) for one in candidates)


def advice(identities: list[str]) -> Text:
    """With the setting that includes them."""
    patterns = sorted({_pattern(identity) for identity in identities})
    setting = f"include: {json.dumps(patterns[:_MOST_PATTERNS], ensure_ascii=False)}"
    return Text(
        f"passed over, though it looks like corpus data; `{setting}` in .annolint.yaml checks it",
        f"コーパスのデータのようですが、検査していません。検査するには .annolint.yaml に `{setting}` と書きます",
    )


def _pattern(identity: str) -> str:
    folder, _, name = identity.rpartition("/")
    extension = formats.extension(name)
    if extension and extension not in formats.SHARED_EXTENSIONS:
        words = name.split(".")
        if kinds := [index for index, word in enumerate(words) if index and f".{word.lower()}" in formats.EXTENSIONS]:
            return ".".join(["*", *words[kinds[0] :]])
    literal = "".join(f"\\{char}" if char in "*?[\\" else char for char in identity)
    return f"/{literal}" if not folder else literal
