"""What a user asks for, one module each: load from the store, compute, put the result back.

`jobs.NAME` loads a job on first use, so that each command loads only the libraries it needs.
"""

from typing import TYPE_CHECKING

from ..runtime.lazy import modules_of

if TYPE_CHECKING:
    from . import align as align
    from . import aligned_graph as aligned_graph
    from . import browser as browser
    from . import cluster as cluster
    from . import compare as compare
    from . import conserved_graph as conserved_graph
    from . import contents as contents
    from . import delete as delete
    from . import demo as demo
    from . import distance as distance
    from . import evaluate as evaluate
    from . import explain as explain
    from . import export as export
    from . import fetch as fetch
    from . import imports as imports
    from . import kernels as kernels
    from . import modules as modules
    from . import orthologs as orthologs
    from . import query as query
    from . import report as report
    from . import run as run
    from . import show as show
    from . import subgraph as subgraph
    from . import sweep as sweep
    from . import transfer as transfer
    from . import warm_up as warm_up
else:
    __getattr__ = modules_of(__name__)
