"""Check many files: share out the work, compare across files, cache, and collect the findings."""
