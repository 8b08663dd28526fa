"""Steps 2 to 5 of AligNet and the other methods, on arrays. Nothing here reads or writes anything.

Much of it needs Numba, which is slow to load, so `engine.NAME` loads a module on first use.
"""

from typing import TYPE_CHECKING

from ..runtime.lazy import modules_of

if TYPE_CHECKING:
    from . import modules as modules
    from . import orthologs as orthologs
    from . import packing_exact as packing_exact
    from . import refinement as refinement
    from . import step2_align_clusters as step2_align_clusters
    from . import step3_match_clusters as step3_match_clusters
    from . import step4_local_alignment as step4_local_alignment
    from . import step5_global_alignment as step5_global_alignment
else:
    __getattr__ = modules_of(__name__)
