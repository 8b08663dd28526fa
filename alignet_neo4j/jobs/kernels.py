"""Fill Numba's cache ahead of need: python -m alignet_neo4j.jobs.kernels plain refine

Numba compiles a function at its first call, so this aligns a tiny network with itself. start.py
runs it as soon as Numba, SciPy and the driver are installed: it must import no other large library.
"""

import gc
import sys
from collections.abc import Callable, Iterable

import numpy as np

from ..engine.problem import Side
from ..engine.refinement import refine
from ..engine.step2_align_clusters import align_clusters
from ..engine.step3_match_clusters import match_clusters
from ..engine.step4_local_alignment import local_alignment
from ..graph.step1.cover import count_close
from ..graph.step1.searches import Balls
from ..model.arrays import Sparse, sparse, symmetric
from ..model.settings import Settings
from ..model.tables import cluster_matrix

_SIZE = 12
_PROTEINS = np.arange(_SIZE, dtype=np.int32)
_NEXT = np.roll(_PROTEINS, 1)


def _ring() -> tuple[Side, Sparse]:
    """A ring whose clusters overlap, and each protein's hit with itself."""
    side = Side(symmetric(_PROTEINS, _NEXT, _SIZE), cluster_matrix(_PROTEINS, _NEXT, _SIZE))
    return side, sparse(_PROTEINS, _PROTEINS, (_SIZE, _SIZE), np.ones(_SIZE))


def compile_plain() -> None:
    one_ball = Balls(np.array([_SIZE], np.int64), _PROTEINS, np.ones(_SIZE, np.int8))
    count_close(one_ball, _PROTEINS, inner=1, stride=1)
    side, hits = _ring()
    degrees = np.diff(side.adjacency.indptr)
    matched, scores = match_clusters(align_clusters(side, side, hits))
    local_alignment(matched, scores, (degrees, degrees), None)


def compile_refinement() -> None:
    side, hits = _ring()
    weight = Settings().sequence_weight
    refine(side.adjacency, side.adjacency, hits, _PROTEINS, weight=weight, effort=0.001)


PARTS: dict[str, Callable[[], None]] = {"plain": compile_plain, "refine": compile_refinement}


def compile_parts(parts: Iterable[str]) -> None:
    for part in parts:
        PARTS[part]()


if __name__ == "__main__":
    gc.disable()  # It would take a tenth of this short life.
    compile_parts(sys.argv[1:])
