"""The method as its text has it, on dense arrays and sets, with no thought for speed."""

from itertools import combinations

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse.csgraph import shortest_path


def clusters(adjacency, bitscores, size):
    """The diameter, alpha, and each centre's members with their score and distance."""
    n = len(adjacency)
    d = shortest_path(adjacency, unweighted=True, directed=False)
    connected = np.isfinite(d)
    diameter = int(d[connected].max())
    b = bitscores / bitscores.max() if bitscores.any() else bitscores
    s = np.where(connected, (b + (diameter + 1 - d) / (diameter + 1)) / 2, 0.0)
    pairs = s[np.triu_indices(n, 1)]
    alpha = min((x for x in set(pairs) if 4 * (pairs > x).sum() <= len(pairs)), default=0.0)
    members = {}
    for u in range(n):
        others = sorted((v for v in range(n) if v != u and s[u, v] > alpha), key=lambda v: -s[u, v])
        members |= {(u, v): (s[u, v], d[u, v]) for v in others[: (size or n) - 1]}
    return diameter, alpha, members


def replay_growth(pairs, graphs, members, b):
    """Assert that step 2 can give `pairs`, whichever way it breaks ties between matchings."""
    degrees = [graph.sum(axis=1) for graph in graphs]

    def cost(v, w):
        return abs(degrees[0][v] - degrees[1][w]) - b[v, w] + 1

    end = 1
    for turn, pair in enumerate(pairs):
        assert turn < end
        free = [
            [
                v
                for v in np.flatnonzero(graphs[i][pair[i]])
                if v in members[i] - {p[i] for p in pairs[:end]}
            ]
            for i in (0, 1)
        ]
        added = pairs[end : end + min(map(len, free))]
        assert len({v for v, _ in added} & set(free[0])) == min(map(len, free))
        assert len({w for _, w in added} & set(free[1])) == min(map(len, free))
        costs = [cost(*pair) for pair in added]
        assert costs == sorted(costs, reverse=True)
        if added:
            matrix = np.array([[cost(v, w) for w in free[1]] for v in free[0]])
            assert np.isclose(sum(costs), matrix[linear_sum_assignment(matrix)].sum())
        end += len(added)
    assert end == len(pairs)


def heaviest(weights):
    return weights[linear_sum_assignment(weights, maximize=True)].sum()


def scores(maps, b):
    longest = max(map(len, maps))
    return [np.mean([b[pair] for pair in pairs]) + len(pairs) / longest for pairs in maps]


def relevant(maps):
    kept = []
    for pairs in maps:
        if all(pairs[0][0] != v for earlier in kept for v, _ in earlier):
            kept.append(pairs)
    return kept


def proteins(pairs):
    return {(side, pair[side]) for pair in pairs for side in (0, 1)}


def best_packing(sets, weights):
    if not sets:
        return 0.0
    free = [i for i in range(1, len(sets)) if not sets[i] & sets[0]]
    taking = weights[0] + best_packing([sets[i] for i in free], [weights[i] for i in free])
    return (
        taking if len(free) == len(sets) - 1 else max(taking, best_packing(sets[1:], weights[1:]))
    )


def greedy_packing(sets, weights):
    used, total = set(), 0.0
    for members, weight in zip(sets, weights, strict=True):
        if not members & used:
            used, total = used | members, total + weight
    return total


def remaining(maps, aligned):
    taken = proteins(aligned)
    alive = (pairs for pairs in maps if not proteins(pairs[:1]) & taken)
    return [[pair for pair in pairs if not proteins([pair]) & taken] for pairs in alive]


def topology(first, second, mate):
    aligned = [u for u in range(len(mate)) if mate[u] >= 0]
    pairs = [(first[u, w], second[mate[u], mate[w]]) for u, w in combinations(aligned, 2)]
    c, inside1, inside2 = (
        sum(f(a, b) for a, b in pairs) for f in (min, lambda a, _: a, lambda _, b: b)
    )
    edges1, edges2 = first.sum() / 2, second.sum() / 2
    wholes = {"ec": min(edges1, edges2), "ec_aligned": min(inside1, inside2), "ics": inside2}
    wholes["s3"] = edges1 + inside2 - c
    shares = {name: c / whole if whole else 0 for name, whole in wholes.items()}
    return {"pairs": len(aligned), "coverage": len(aligned) / len(mate), "conserved": c, **shares}


def jaccard(terms1, terms2):
    shared = terms1 @ terms2.T
    return shared / np.maximum(terms1.sum(axis=1)[:, None] + terms2.sum(axis=1) - shared, 1)
