"""One module for each section: `add_arguments(parser)` and `run(args)`."""
