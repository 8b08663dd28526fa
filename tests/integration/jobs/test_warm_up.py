"""Work done ahead must be the work that is needed later, and leave nothing behind."""

import os
import subprocess
import sys

import psutil
import pytest

from alignet_neo4j.graph.database import Database
from alignet_neo4j.jobs import rehearsal, warm_up
from alignet_neo4j.runtime.progress import Reporter
from alignet_neo4j.server.home import is_alive
from alignet_neo4j.store.access import Store
from tests.harness import ROOT, wait_for
from tests.samples import table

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


def test_an_alignment_needs_no_engine_code_that_was_not_compiled_ahead(db, server):
    command = [sys.executable, "-c", COMPILED_LATER]
    output = subprocess.check_output(command, cwd=ROOT, env=os.environ | server.env, text=True)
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


@pytest.fixture
def store(db, server, monkeypatch):
    monkeypatch.delenv("ALIGNET_WARM_UP", raising=False)
    small = {"PROTEINS": (60, 70), "INTERACTIONS": (150, 180), "HITS": 200}
    for name, value in small.items():
        monkeypatch.setattr(rehearsal, name, value)
    database = Database(server.uri, ("neo4j", server.password))
    yield Store(database, Reporter())
    database.close()


def test_it_writes_once_and_leaves_no_data_and_no_process(store, server, tmp_path):
    children = set(psutil.Process().children())
    warm_up.warm_up(store, tmp_path, wait=True)
    stamp = store.snapshot().catalog.stamp
    assert stamp > 0 and server.census() == {}
    assert set(psutil.Process().children()) <= children
    warm_up.warm_up(store, tmp_path, wait=True)
    assert store.snapshot().catalog.stamp == stamp


def test_a_database_in_use_is_left_alone(store, db, server, tmp_path):
    db.import_network("own", table("a b"))
    before = server.dump()
    warm_up.warm_up(store, tmp_path, wait=True)
    assert server.dump() == before
