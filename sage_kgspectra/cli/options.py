"""Options that several commands share."""

from argparse import Namespace
from typing import Any

from ..requirements.table import KINDS


def requirements_in(options: Namespace) -> dict[str, Any]:
    return {name: value for name in KINDS if (value := getattr(options, name)) is not None}
