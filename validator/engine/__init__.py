"""Runs compiled rules over files. It knows formats only through `validator.model.Format`."""
