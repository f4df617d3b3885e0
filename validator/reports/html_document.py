"""Assemble a self-contained HTML file, whose security policy allows its own script and no network access."""

from __future__ import annotations

import base64
import hashlib
import os
from html import escape
from typing import Any

from validator.reports.json_report import to_json

_TEMPLATE = """<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>annolint: {title}</title>
<style>{style}</style>
</head>
<body>
<noscript>{without_script}</noscript>
<script type="application/json" id="data">{data}</script>
<script>{script}</script>
{appendix}</body>
</html>
"""


def read_assets(folder: str, *names: str) -> str:
    parts = []
    for name in names:
        with open(os.path.join(folder, name), encoding="utf-8") as file:
            parts.append(file.read())
    return "\n".join(parts)


def _hash(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def assemble(
    *,
    language: str,
    title: str,
    without_script: str,
    data: Any,
    style: str,
    script: str,
    script_policy: str = "",
    appendix: str = "",
) -> str:
    """Return the HTML. `script_policy` is added to the policy after the script's hash, and `appendix` to the body."""
    policy = f"default-src 'none'; base-uri 'none'; form-action 'none'; style-src {_hash(style)}"
    return _TEMPLATE.format(
        language=language,
        title=escape(title),
        without_script=escape(without_script),
        data=to_json(data, indent=None).replace("<", "\\u003c"),
        style=style,
        script=script,
        policy=f"{policy}; script-src {_hash(script)}{script_policy}",
        appendix=appendix,
    )
