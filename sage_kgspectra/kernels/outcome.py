"""How a bounded run of a kernel ends."""

from enum import Enum


class Outcome(Enum):
    """``NONE_EXISTS`` means that no (further) graph exists; ``BUDGET_SPENT`` proves nothing."""

    FOUND = "found"
    NONE_EXISTS = "none exists"
    BUDGET_SPENT = "budget spent"
