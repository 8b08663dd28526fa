"""What an import read, merged and left out."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any


@dataclass
class ImportSummary:
    file: str
    format: str
    rows: int = 0
    counts: dict[str, int] = field(default_factory=dict)
    """What is stored, such as `proteins` and `interactions`."""
    merged: Counter[str] = field(default_factory=Counter)
    left_out: Counter[str] = field(default_factory=Counter)
    """How many rows, for each reason."""
    ids: int | None = None
    """The distinct ids in the file, where they had to be matched to proteins."""
    ids_matched: int | None = None
    taxon: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    unchanged: bool = False
    """The database held the same already."""

    def to_dict(self) -> dict[str, Any]:
        rest = {name: value for name, value in vars(self).items() if name != "counts"}
        return self.counts | rest | {"merged": dict(+self.merged), "left_out": dict(+self.left_out)}
