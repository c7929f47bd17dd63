"""``python -m sage_kgspectra`` is the ``kgspectra`` command."""

import sys

from .cli.main import main

sys.exit(main())
