"""A search that begins before it is known to be needed."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Event

from .running import unwanted
from .search import SearchResult


class EarlySearch:
    """Whoever makes one must `cancel` it in the end."""

    def __init__(self, search: partial[SearchResult]) -> None:
        self._search = search
        self._unwanted = Event()
        self._thread = ThreadPoolExecutor(1, initializer=unwanted.set, initargs=(self._unwanted,))
        self._found = self._thread.submit(search)

    def result_of(self, search: partial[SearchResult]) -> SearchResult:
        """Any other search than this one is run now, in its place."""
        same = _call(search) == _call(self._search)
        if same and not self._unwanted.is_set():
            return self._found.result()
        self.cancel()
        return search()

    def cancel(self) -> None:
        """Returns once its program has ended, and its files are gone."""
        self._unwanted.set()
        self._thread.shutdown()


def _call(search: partial[SearchResult]) -> tuple[object, ...]:
    return search.func, search.args, search.keywords
