"""Run the library's queries, and the user's own."""

import re
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from ..errors import InputError, NotFoundError
from ..graph.adhoc import run_query
from ..graph.catalog import steadily
from ..graph.library import NamedQuery, library
from .managing import Housekeeping
from .recording import warn_if_stale
from .results import frame

if TYPE_CHECKING:
    from pandas import DataFrame

TIMEOUT = 60.0

_NEEDS = {
    "shared-terms": {"go": "import go"},
    "shared-ancestors": {"go": "import go", "ontology": "import ontology"},
    "complexes": {"complexes": "import complexes"},
}


def _complete(query: NamedQuery, given: Mapping[str, Any]) -> dict[str, Any]:
    values = query.defaults | dict(given)
    if set(given) - query.defaults.keys() or None in values.values():
        usage = " ".join(
            f"--param {key}={default or '...'}" for key, default in query.defaults.items()
        )
        raise InputError(f"The query {query.name!r} takes: {usage or 'no parameters'}")
    for key, default in query.defaults.items():
        if default is not None and not re.fullmatch(r"[0-9]{1,15}", str(values[key])):
            raise InputError(f"The parameter {key} takes a whole number; not {values[key]!r}.")
    return {k: str(v) if query.defaults[k] is None else int(v or 0) for k, v in values.items()}


def queries() -> "DataFrame":
    """The library: each query's name, parameters, description and text."""
    known = library().values()
    return frame(
        {
            "name": [query.name for query in known],
            "parameters": [list(query.defaults) for query in known],
            "description": [query.description for query in known],
            "text": [query.text for query in known],
        }
    )


class Querying(Housekeeping):
    queries = staticmethod(queries)

    def query(
        self,
        query: str,
        parameters: Mapping[str, Any] | None = None,
        *,
        write: bool = False,
        timeout: float = TIMEOUT,
    ) -> "DataFrame":
        """Run a query of the library by its name, or Cypher text. A `timeout` of 0 means none."""
        from pandas import DataFrame

        if not 0 <= timeout < 10**9:
            raise InputError("--timeout takes a number of seconds.")
        self._clear_leftovers()
        if re.fullmatch(r"[\w-]*", query):
            columns, rows = self._named_query(query, parameters or {}, timeout)
        else:
            with self._interruptible():
                columns, rows = run_query(
                    self._database, query, dict(parameters or {}), write, timeout
                )
        table = DataFrame(rows, columns=columns, dtype=object)
        whole = [name for name in columns if not table[name].isna().any()]
        return table.assign(**{name: table[name].infer_objects() for name in whole})

    def _named_query(
        self, name: str, given: Mapping[str, Any], timeout: float
    ) -> tuple[list[str], list[list[Any]]]:
        known = library()
        if name not in known:
            raise NotFoundError(f"There is no query named {name!r}. There are: {', '.join(known)}.")
        values = _complete(known[name], given)
        with self._reading() as space:
            stored = [
                space.catalog.alignment(values[k]) for k in ("alignment", "other") if k in values
            ]
            for alignment in stored:
                warn_if_stale(space, alignment)
                if sorted(alignment.networks) != sorted(stored[0].networks):
                    raise InputError(f"{stored[0]} and {alignment} align different networks.")
            space.catalog.depend_on_all()
            ask = partial(run_query, self._database, known[name].text, values, False, timeout)
            columns, rows = steadily(self._database, space.catalog, ask)
            networks = (
                stored[0].networks if stored else [d["name"] for d in space.catalog.all("network")]
            )
            if not rows and "protein" in values and networks:
                # It may be spelt in another way, or not be there at all.
                values["protein"] = space.spelling(values["protein"], *networks)
                columns, rows = steadily(self._database, space.catalog, ask)
            for kind, command in _NEEDS.get(name, {}).items():
                owners = [[]] if kind == "ontology" else [[network] for network in networks]
                if not all(space.catalog.find(kind, *names) for names in owners):
                    self._reporter.warn(f"This query lacks data that `alignet {command}` supplies.")
            return columns, rows
