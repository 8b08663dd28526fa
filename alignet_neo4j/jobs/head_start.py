"""What `run` does while the managed server is still downloading or starting."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial

from .. import jobs
from ..model.settings import Settings
from ..runtime.parallel import meanwhile
from ..sequences.early import EarlySearch
from ..sequences.search import Proteome, SearchResult, find_program, search, search_deeply
from ..store import sequences
from ..store.access import Store
from .imports.files import Species


@contextmanager
def head_start(
    store: Store, both: tuple[Species, Species], has_scores: bool, settings: Settings
) -> Iterator[EarlySearch | None]:
    """Compile the engine, and begin the search. That ends with the block at the latest."""
    early = None
    with ExitStack() as begun:
        if store.database.is_starting():
            if not has_scores and (likely := _likely_search(both, settings)):
                early = EarlySearch(likely)
                begun.callback(early.cancel)
            if settings.method == "alignet":
                parts = ["plain", "refine"] if settings.refine else ["plain"]
                begun.enter_context(meanwhile(partial(jobs.kernels.compile_parts, parts)))
        yield early


def _likely_search(
    both: tuple[Species, Species], settings: Settings
) -> partial[SearchResult] | None:
    """The one that shared/searching.py asks for, if the database has nothing of these species."""
    proteomes = [
        Proteome(len(own.network[0].proteins), own.sequences.sequences, own.sequences.outside)
        for own in both
        if own.sequences
    ]
    if len(proteomes) < len(both) or not (program := find_program()):
        return None
    queries, subjects = sorted(proteomes, key=lambda own: sequences.content_of(own.sequences))
    if settings.method == "orthologs":
        return partial(search_deeply, program, queries, subjects)
    return partial(search, program, queries.sequences, subjects.sequences)
