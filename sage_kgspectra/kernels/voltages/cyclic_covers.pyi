from .short_walks import ShortWalks

LARGEST_PERIOD: int

class CyclicCovers:
    walks: ShortWalks
    class_count: int
    closed_count: int
    work: int
    def __init__(self, walks: ShortWalks) -> None: ...
