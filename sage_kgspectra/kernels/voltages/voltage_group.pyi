from .short_walks import ShortWalks

class VoltageGroup:
    walks: ShortWalks
    order: int
    closed_count: int
    @staticmethod
    def trivial(walks: ShortWalks) -> VoltageGroup: ...
    def voltages(self) -> list[list[int]]: ...
    def abelian_relations(self) -> list[list[int]]: ...
