"""The search methods, one to a module; ``table`` lists them."""
