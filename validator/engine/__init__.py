"""Runs compiled rules over files. It knows formats only through `validator.model.Format`.

Other packages import from here, never from its parts.
"""

from typing import TYPE_CHECKING

from validator.engine.batch.findings import Findings
from validator.engine.batch.pool import default_jobs
from validator.engine.batch.run import RunOptions, collect, compare, count_reference, run
from validator.engine.check.checker import Searched
from validator.engine.inputs.dependencies import Changes
from validator.engine.inputs.files import GZIP_MAGIC, Overlay, StoredAt
from validator.engine.inputs.jobs import EarlierFiles, Job, Part, Target
from validator.engine.inputs.reader import ParsedFile
from validator.engine.inputs.statuses import FileStatus
from validator.engine.inspector import Inspector

if TYPE_CHECKING:  # only a review needs to load it
    from validator.engine.reference.index import ReferenceIndex

__all__ = [
    "GZIP_MAGIC",
    "Changes",
    "EarlierFiles",
    "FileStatus",
    "Findings",
    "Inspector",
    "Job",
    "Overlay",
    "ParsedFile",
    "Part",
    "ReferenceIndex",
    "RunOptions",
    "Searched",
    "StoredAt",
    "Target",
    "collect",
    "compare",
    "count_reference",
    "default_jobs",
    "run",
]
