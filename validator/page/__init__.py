"""The self-check page: annolint and one project's settings in a single HTML file.

`bundle` builds it on the maintainer's machine. `session` and `placement` run in the annotator's browser.
"""
