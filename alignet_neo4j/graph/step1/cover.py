"""Prove pairs close through hubs: d(u, v) <= d(u, h) + d(h, v).

Every shortest path has a middle, so searches of half the radius are enough, and with every
protein as a hub the count is exact. A few hubs of high degree usually prove all that is asked.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ...arrays import Flags, Ints, compiled, offsets
from .searches import Balls, Searches

_WORDS = 64  # Pairs are tracked as bits, 64 * _WORDS columns at a time.


class Cover:
    """Searches from ever more hubs of `proteins`, which must be whole components."""

    def __init__(self, searches: Searches, proteins: Ints, radius: int) -> None:
        self._searches = searches
        self._radius = radius
        scattered = np.random.default_rng(0).permutation(proteins)
        self._hubs = scattered[np.argsort(-searches.walks.degree[scattered], kind="stable")]
        self._balls = searches.balls(self._hubs[:4], (radius + 1) // 2)

    @property
    def exact(self) -> bool:
        return len(self._balls.sizes) == len(self._hubs)

    def rounds(self) -> Iterator[None]:
        """Yield, then double the hubs, until all proteins are hubs."""
        yield
        while not self.exact:
            known = len(self._balls.sizes)
            more = self._searches.balls(self._hubs[known : 2 * known], (self._radius + 1) // 2)
            self._balls = Balls.joined([self._balls, more])
            yield

    def close(self, among: Ints) -> Ints:
        """For each protein of `among`, how many others of them are proven within the radius."""
        index = np.full(self._searches.size, -1, np.int32)
        index[among] = np.arange(len(among))
        balls = self._balls
        members = index[balls.members]
        kept = members >= 0
        start = offsets(kept)[offsets(balls.sizes)]
        members, inner = members[kept], balls.distances[kept] <= self._radius // 2
        words = min(_WORDS, (len(among) + 63) // 64)
        close = np.full(len(among), -1, np.int64)
        for low in range(0, len(among), 64 * words):
            bits = np.zeros((len(among), words), np.uint64)
            own = np.arange(min(64 * words, len(among) - low))
            bits[low + own, own >> 6] = np.uint64(1) << (own & 63).astype(np.uint64)
            _mark(start, members, inner, low, bits)
            close += np.bitwise_count(bits).sum(axis=1, dtype=np.int64)
        return close


@compiled
def _mark(start: Ints, members: Ints, inner: Flags, low: int, bits: NDArray[np.uint64]) -> None:
    """Mark the pairs that share a ball, with at least one of the two in its inner part."""
    words = bits.shape[1]
    whole, core = np.zeros(words, np.uint64), np.zeros(words, np.uint64)
    for hub in range(len(start) - 1):
        any_whole = any_core = False
        for k in range(start[hub], start[hub + 1]):
            column = members[k] - low
            if 0 <= column < 64 * words:
                bit = np.uint64(1) << np.uint64(column & 63)
                whole[column >> 6] |= bit
                any_whole = True
                if inner[k]:
                    core[column >> 6] |= bit
                    any_core = True
        if not any_whole:
            continue
        for k in range(start[hub], start[hub + 1]):
            if inner[k] or any_core:
                row, seen = bits[members[k]], whole if inner[k] else core
                for word in range(words):
                    row[word] |= seen[word]
        for word in range(words):
            whole[word] = core[word] = 0
