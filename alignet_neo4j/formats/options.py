"""The user's say in how a file is read."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from ..errors import InputError

Input: TypeAlias = Any
"""A path, "-" for standard input, a pandas DataFrame, or for a network a NetworkX graph."""

KEEPABLE = ("genetic", "negative", "protein-dna", "non-protein", "other-species", "isoforms", "ND")


def listed(value: Sequence[str | int] | str | int | None) -> list[str]:
    """The items of a list, each of which may be several with commas between."""
    items = [value] if isinstance(value, str | int) else value or []
    return [part.strip() for item in items for part in str(item).split(",") if part.strip()]


@dataclass(frozen=True)
class ReadOptions:
    """Every field is optional: by default all is told from the content."""

    format: str | None = None
    columns: Sequence[str | int] | str | None = None
    """Names, or numbers from 1: the ids first, then any score."""
    header: bool | None = None
    encoding: str | None = None
    member: str | None = None
    """The file in a zip archive, or the sheet of a workbook."""
    taxon: Sequence[str | int] | str | int | None = None
    min_score: float | None = None
    evidence: Sequence[str] | str | None = None
    """Keep only these GO evidence codes, or the groups `experimental` and `sequence`."""
    exclude_evidence: Sequence[str] | str | None = None
    keep: Sequence[str] | str | None = None
    """What not to leave out: any of KEEPABLE."""
    id_map: Input = None
    strict: bool | None = None
    """Whether a rare bad row is an error. By default it is, except in a publisher's format."""

    def __post_init__(self) -> None:
        for kind in listed(self.keep):
            if kind not in KEEPABLE:
                raise InputError(f"--keep takes {', '.join(KEEPABLE)}; not {kind!r}.")
        for taxon in listed(self.taxon):
            if not taxon.isdecimal():
                raise InputError(f"--taxon takes NCBI taxon numbers, such as 9606; not {taxon!r}.")
        if self.min_score != self.min_score:
            raise InputError("--min-score takes a number.")
