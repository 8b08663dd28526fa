"""Work done ahead must be the work that is needed later, and leave nothing behind."""

import subprocess
import sys

import psutil

from alignet_neo4j.server.home import is_alive
from tests.harness import ROOT, wait_for

COMPILED_LATER = """
import gc, os, numba, alignet_neo4j

def compiled():
    found = [one for one in gc.get_objects() if isinstance(one, numba.core.dispatcher.Dispatcher)]
    own = [one for one in found if one.__module__.startswith("alignet_neo4j")]
    return {(one.__module__, one.__name__, str(types)) for one in own for types in one.signatures}

del os.environ["ALIGNET_WARM_UP"]
with alignet_neo4j.connect() as db:
    db.warm_up()
    ahead = compiled()
    db.demo(refine=True, effort=0.001)
print(len(ahead) > 0, sorted(compiled() - ahead))
"""


def test_an_alignment_needs_no_engine_code_that_was_not_compiled_ahead(db):
    output = subprocess.check_output([sys.executable, "-c", COMPILED_LATER], cwd=ROOT, text=True)
    assert output == "True []\n"


def test_without_waiting_it_gives_way_and_stores_nothing(db, server, monkeypatch):
    before = set(psutil.Process().children())
    db.warm_up(wait=False)
    assert set(psutil.Process().children()) <= before  # The tests turn it off.
    monkeypatch.delenv("ALIGNET_WARM_UP")
    db.warm_up(wait=False)
    (child,) = set(psutil.Process().children()) - before
    assert child.nice() == 19
    child.kill()  # Beside busy tests, it might wait for long.
    wait_for(lambda: not is_alive(child))
    assert server.census() == {}
