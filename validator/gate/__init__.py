"""Telling new findings from old ones: baselines, and comparison with a git commit."""
