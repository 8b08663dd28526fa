"""Maximum-weight matching of a sparse bipartite graph."""

import numpy as np

from .arrays import Floats, Ints, sparse


def heaviest_matching(rows: Ints, columns: Ints, weights: Floats) -> Ints:
    """Indices of the edges of a heaviest matching, which need not be perfect.

    Edge i joins rows[i] to columns[i] with weights[i] > 0. Edges are distinct.

    >>> heaviest_matching(np.array([0, 0, 1]), np.array([0, 1, 0]), np.array([3.0, 1, 1])).tolist()
    [0]
    """
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    if not len(rows):
        return np.zeros(0, np.int64)
    rows, columns = (np.unique(ends, return_inverse=True)[1] for ends in (rows, columns))
    height, width = int(rows.max()) + 1, int(columns.max()) + 1
    # SciPy matches every row, so each gets a column of its own that stands for "unmatched".
    own = np.arange(height)
    costs = weights.max() + 1 - np.concatenate([weights, np.zeros(height)])
    graph = sparse(
        np.concatenate([rows, own]),
        np.concatenate([columns, width + own]),
        (height, width + height),
        costs,
    )
    column_of = min_weight_full_bipartite_matching(graph)[1]
    return np.flatnonzero(column_of[rows] == columns)
