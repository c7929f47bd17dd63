"""The ``kgspectra`` command. Each handler imports what it needs, to keep the start quick."""
