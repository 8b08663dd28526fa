"""How well an alignment follows sequence similarity."""

import numpy as np

from ..arrays import Ints, Sparse, values_at
from .topology import ratio


def homology(hits: Sparse, mate: Ints, ec: float) -> dict[str, float]:
    """`homologous`, and `similarity`: the score of the two networks."""
    aligned = np.flatnonzero(mate >= 0)
    homologous = int(np.count_nonzero(values_at(hits, aligned, mate[aligned])))
    return {"homologous": homologous, "similarity": (ec + ratio(homologous, len(mate))) / 2}
