"""One module for each command, named after it, with `main(arguments, terminal)` that gives the exit status."""
