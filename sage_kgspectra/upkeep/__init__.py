"""Looking after the store and the atlas: import, export, merge and verify."""
