"""One module per construction of the paper."""
