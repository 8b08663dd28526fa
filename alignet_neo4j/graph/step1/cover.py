"""Prove pairs close through hubs: d(u, v) <= d(u, h) + d(h, v).

Every shortest path has a middle, so searches of half the radius are enough, and with every
protein as a hub the count is exact. A few hubs of high degree usually prove all that is asked.
"""

from collections.abc import Iterator

import numpy as np

from ...model.arrays import Ints
from ...runtime.compiling import compiled
from ...runtime.parallel import each
from .searches import Balls, Searches

_WORDS = 32  # Pairs are tracked as bits, 64 * _WORDS columns at a time.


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

    @property
    def visits(self) -> int:
        return len(self._balls.members)

    def rounds(self) -> Iterator[None]:
        """Yield, then take more hubs, until all proteins are hubs."""
        yield
        while not self.exact:
            known = len(self._balls.sizes)
            hubs = self._hubs[known : known + (known if known < 256 else known // 2)]
            more = self._searches.balls(hubs, (self._radius + 1) // 2)
            self._balls = Balls.joined([self._balls, more])
            yield

    def most_unproven(self) -> float:
        """At most how many pairs within the radius have no hub in the middle of their path."""
        return self._searches.walks.most_through(self._hubs[len(self._balls.sizes) :], self._radius)

    def close(self, among: Ints, stride: int = 1) -> Ints:
        """For every `stride`-th of `among`, how many others are proven within the radius."""
        index = np.full(self._searches.size, -1, np.int32)
        index[among] = np.arange(len(among))
        return count_close(self._balls, index, self._radius // 2, stride)


def count_close(balls: Balls, index: Ints, inner: int, stride: int) -> Ints:
    """For every `stride`-th protein, how many others share a ball with it.

    One of the two must lie within `inner` of the hub. `index` numbers the proteins that count,
    and has -1 for the rest.
    """
    size = int(index.max()) + 1
    start, slots = _holders(balls.sizes, balls.members, balls.distances, index, size, inner)

    def count(low: int) -> Ints:
        return _count(start, slots, len(balls.sizes), low, stride)

    close = np.zeros(len(range(0, size, stride)), np.int64)
    lows = range(0, size, 64 * _WORDS)
    for part in (lows[i : i + 8] for i in range(0, len(lows), 8)):
        close += np.sum(each(count, part), axis=0)
    return close


@compiled
def _holders(
    sizes: Ints, members: Ints, distances: Ints, index: Ints, indexed: int, inner: int
) -> tuple[Ints, Ints]:
    """For each indexed protein, the balls that hold it: 2 * hub, plus 1 if in the outer part."""
    start = np.zeros(indexed + 2, np.int64)
    for member in members:
        if index[member] >= 0:
            start[index[member] + 2] += 1
    for row in range(1, len(start)):  # This compiles sooner than np.cumsum.
        start[row] += start[row - 1]
    slots, k = np.empty(start[-1], np.uint32), 0
    for hub, size in enumerate(sizes):
        for _ in range(size):
            row = index[members[k]]
            if row >= 0:
                slots[start[row + 1]] = 2 * hub + (distances[k] > inner)
                start[row + 1] += 1
            k += 1
    return start[:-1], slots


@compiled
def _count(start: Ints, slots: Ints, hubs: int, low: int, stride: int) -> Ints:
    """Of the columns from `low`, those that share a ball with a row, one of the two being inner."""
    size, one = len(start) - 1, np.uint64(1)
    # Row 2 * hub is what an inner member reaches: the whole ball. The next has the inner part.
    reached, filled = np.zeros((2 * hubs, _WORDS), np.uint64), np.zeros(2 * hubs, np.bool_)
    for column in range(min(64 * _WORDS, size - low)):
        for slot in slots[start[low + column] : start[low + column + 1]]:
            for part in range(slot & ~1, (slot | 1) + 1 - (slot & 1)):
                reached[part, column >> 6] |= one << np.uint64(column & 63)
                filled[part] = True
    counts, seen = np.zeros((size + stride - 1) // stride, np.int64), np.zeros(_WORDS, np.uint64)
    for row in range(0, size, stride):
        for slot in slots[start[row] : start[row + 1]]:
            if filled[slot]:
                for word in range(_WORDS):
                    seen[word] |= reached[slot, word]
        if 0 <= row - low < 64 * _WORDS:
            seen[(row - low) >> 6] &= ~(one << np.uint64((row - low) & 63))
        for word in range(_WORDS):
            bits, seen[word], count = seen[word], 0, 0
            while bits:  # The compiler makes one instruction of this.
                bits &= bits - one
                count += 1
            counts[row // stride] += count
    return counts
