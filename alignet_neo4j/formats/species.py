"""Keep the rows of one species."""

from collections import Counter

from ..errors import InputError

_LISTED = 12


class Species:
    """Counts a file's species while it lets through the wanted ones, or else the first it sees."""

    def __init__(self, wanted: list[str]) -> None:
        self.kept = set(wanted)
        self.rows: Counter[str] = Counter()
        self.names: dict[str, str] = {}
        self._mixed: Counter[str] = Counter()

    def accepts(self, first: str, second: str) -> bool:
        """Whether to keep a row about these taxa. An empty one is unknown, and passes."""
        first, second = first or second, second or first
        if not first:
            return True
        if first == second:
            self.rows[first] += 1
            self.kept = self.kept or {first}
        else:
            self._mixed.update((first, second))
        return first in self.kept and second in self.kept

    @property
    def seen(self) -> set[str]:
        return set(self.rows) | set(self._mixed)

    def majority(self, file: str) -> str:
        """The species with over half of the rows, and at least twice those of the next."""
        (top, most), (_, next_most) = [*self.rows.most_common(2), ("", 0), ("", 0)][:2]
        if 2 * most > self.rows.total() and most >= 2 * next_most:
            return top
        raise InputError(
            f"{file} has several species, and none has a clear majority: {self.listing()}. "
            "Choose with --taxon."
        )

    def listing(self) -> str:
        ranked = sorted(self.seen, key=lambda taxon: (-self.rows[taxon], taxon))
        parts = [
            f"{taxon} {self.names.get(taxon, '')}".strip() + f" ({self.rows[taxon]:,} rows)"
            for taxon in ranked[:_LISTED]
        ]
        return ", ".join(parts + [f"{len(ranked) - _LISTED} more"] * (len(ranked) > _LISTED))
