"""What libraries do to the process: its exit status, and its handling of Ctrl-C."""
