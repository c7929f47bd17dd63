"""Reading and writing graph files. Files are parsed, never evaluated."""
