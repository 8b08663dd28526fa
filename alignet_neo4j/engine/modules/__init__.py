"""Conserved modules: small, dense groups of likely pairs that hold together in both species.

Only the networks and the pairs form them. Complexes and GO terms never do.
"""

import numpy as np

from ...model.arrays import Floats, Ints, Sparse, inverse
from ...model.modules import Modules, likely_pairs
from .differences import links
from .forming import FEWEST_PAIRS, form_modules
from .significance import chance_strengths, p_values
from .ties import Species, ties_between

__all__ = ["find_modules", "links"]


def find_modules(first: Sparse, second: Sparse, mate: Ints, probability: Floats | None) -> Modules:
    """The modules of an alignment, which are the same whichever network is first.

    `first` and `second` are adjacencies. For each protein of `first`, `mate` has its partner or
    -1, and `probability` that of the pair. Without probabilities, every pair counts.
    """
    mate = likely_pairs(mate, probability)
    owner = inverse(mate, second.shape[0])
    if _sort_key(first, mate) <= _sort_key(second, owner):
        return _modules(first, second, mate)
    turned = _modules(second, first, owner)
    number = np.zeros(len(mate), np.int64)
    number[mate >= 0] = turned.number[mate[mate >= 0]]
    return Modules(number, turned.p_value, turned.corrected)


def _sort_key(adjacency: Sparse, mate: Ints) -> tuple[int | bytes, ...]:
    """Ties and shuffles follow the order of one network's proteins. This decides whose."""
    content = (adjacency.indptr, adjacency.indices, mate)
    return len(mate), *(column.astype(">i4").tobytes() for column in content)


def _modules(first: Sparse, second: Sparse, mate: Ints) -> Modules:
    paired = np.flatnonzero(mate >= 0)
    number = np.zeros(len(mate), np.int64)
    nothing = Modules(number, np.zeros(0), np.zeros(0))
    if len(paired) < FEWEST_PAIRS:
        return nothing
    one, other = Species(first, paired), Species(second, mate[paired])
    as_aligned = np.arange(len(paired), dtype=np.int32)[np.newaxis]
    groups = form_modules(ties_between(one, other, as_aligned), len(paired))
    if not len(groups.size):
        return nothing
    p_value, corrected = p_values(groups.strength, chance_strengths(one, other), len(paired))

    largest_first = np.lexsort((-groups.strength, -groups.size))
    place = np.argsort(largest_first)
    inside = groups.of_pair >= 0
    number[paired[inside]] = place[groups.of_pair[inside]] + 1
    return Modules(number, p_value[largest_first], corrected[largest_first])
