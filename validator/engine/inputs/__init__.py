"""Find the files of a run, and read each into nodes."""
