"""Applying the fixes that rules declare."""
