"""Our own steps from one graph to another, each with a proof that it keeps the girth."""
