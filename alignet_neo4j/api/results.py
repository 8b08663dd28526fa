"""What the API returns. Each `to_dict` gives what `--json` prints."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..formats.summary import ImportSummary

if TYPE_CHECKING:
    from pandas import DataFrame

Measures = dict[str, float | None]
Columns = dict[str, Any]

_WHOLE_NUMBERS = ("round", "module")


def frame(columns: Columns) -> "DataFrame":
    from pandas import DataFrame

    table = DataFrame(columns)
    return table.astype({name: "Int64" for name in _WHOLE_NUMBERS if name in columns})


def records(table: "DataFrame") -> list[dict[Any, Any]]:
    """Rows of plain values, with None for a missing one."""
    return table.astype(object).where(table.notna(), None).to_dict("records")


@dataclass
class Alignment:
    name: str
    source: str
    """The network with fewer proteins."""
    target: str
    measures: Measures
    missing: dict[str, str]
    """For each measure that is None, what would supply it."""
    settings: dict[str, Any]
    versions: dict[str, str]
    timings: dict[str, float]
    changed: list[str]
    """The inputs that have changed since it was made."""
    _columns: Columns = field(repr=False)
    imports: list[ImportSummary] = field(default_factory=list, repr=False)
    """What `run` read."""

    @property
    def stale(self) -> bool:
        return bool(self.changed)

    @cached_property
    def pairs(self) -> "DataFrame":
        """The global alignment, in the id order of `source`."""
        return frame(self._columns)

    @property
    def local(self) -> "DataFrame":
        """The local alignment: round 1."""
        return self.pairs[self.pairs["round"].eq(1).fillna(False)].reset_index(drop=True)

    def to_dict(self) -> dict[str, Any]:
        names = (
            "name",
            "source",
            "target",
            "missing",
            "settings",
            "versions",
            "timings",
            "changed",
        )
        imports = (
            {"imports": [summary.to_dict() for summary in self.imports]} if self.imports else {}
        )
        return self.measures | {name: getattr(self, name) for name in (*names, "stale")} | imports


@dataclass
class Clusters:
    network: str
    cluster_size: int
    diameter: int
    alpha: float
    members: int
    """The rows of `table`."""
    reused: bool
    _columns: Columns = field(repr=False)

    @cached_property
    def table(self) -> "DataFrame":
        """centre, member, score and distance, in id order. A centre is its own member."""
        return frame(self._columns)

    def to_dict(self) -> dict[str, Any]:
        names = ("network", "cluster_size", "diameter", "alpha", "members", "reused")
        return {name: getattr(self, name) for name in names}


@dataclass
class Evaluation:
    alignment: Alignment
    """With every measure."""
    aspect: str | None
    complexes: "DataFrame | None"
    """The paired complexes."""

    @property
    def measures(self) -> Measures:
        return self.alignment.measures

    def to_dict(self) -> dict[str, Any]:
        paired = None if self.complexes is None else records(self.complexes)
        return self.alignment.to_dict() | {"aspect": self.aspect, "paired_complexes": paired}


@dataclass
class Comparison:
    alignments: list[Alignment]
    measures: "DataFrame"
    """A row for each alignment."""
    agreement: "DataFrame"
    """For each two: the pairs in both, and their share of those of each and of either."""
    contrast: "DataFrame"
    """What `alignment` makes of the complexes that `other` leaves unassigned."""

    def to_dict(self) -> dict[str, Any]:
        tables = {"agreement": records(self.agreement), "contrast": records(self.contrast)}
        return {"alignments": [one.to_dict() for one in self.alignments], **tables}


@dataclass
class Explanation:
    """Why a protein has its partner, or none."""

    alignment: str
    network: str
    protein: str
    name: str
    interactions: int
    hits: int | None
    """Its hits in the other network."""
    best_hit: str | None
    best_bitscore: float | None
    partner: str | None = None
    partner_name: str | None = None
    origin: str | None = None
    round: int | None = None
    cluster_pair: list[str] | None = None
    bitscore: float | None = None
    rank: int | None = None
    """Of the partner among the protein's hits; equal bit scores share a rank."""
    support: float | None = None
    conserved_neighbours: list[dict[str, str]] = field(default_factory=list)
    shared_terms: list[dict[str, str | None]] | None = None
    stale: bool = False

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))
