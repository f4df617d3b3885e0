"""Runs compiled rules over files. It knows formats only through `validator.model.Format`.

Other packages import from here, never from its parts.
"""

from validator.engine.batch.pool import default_jobs
from validator.engine.batch.run import RunOptions, count_reference, run
from validator.engine.inputs.dependencies import Changes
from validator.engine.inputs.fates import Fate
from validator.engine.inputs.files import GZIP_MAGIC, Overlay, StoredAt
from validator.engine.inputs.jobs import Job, Part, Target
from validator.engine.inputs.reader import Reading
from validator.engine.inspector import Inspector

__all__ = [
    "GZIP_MAGIC",
    "Changes",
    "Fate",
    "Inspector",
    "Job",
    "Overlay",
    "Part",
    "Reading",
    "RunOptions",
    "StoredAt",
    "Target",
    "count_reference",
    "default_jobs",
    "run",
]
