"""List the built-in rules of this version in `rules/releases/`."""

from pathlib import Path

from validator import __version__, resources
from validator.config.catalog import Catalog
from validator.gate.releases import listing

if __name__ == "__main__":
    Path(resources.RULES, "releases", f"{__version__}.txt").write_bytes(listing(Catalog()).encode())
