import alignet_neo4j
from alignet_neo4j.server import ManagedServer
from benchmarks.datasets import pair
from tests.harness import alignet


def test_a_512_mb_heap_takes_sc_hs(data, tmp_path):
    try:
        env = {"ALIGNET_HOME": str(tmp_path), "ALIGNET_HEAP": "512m"}
        alignet("run", *pair(data, "sc-hs").arguments, env=env)
        with alignet_neo4j.connect(home=tmp_path) as db:
            heap = db.query("CALL dbms.queryJmx('java.lang:type=Memory') YIELD attributes")
            assert heap["attributes"][0]["HeapMemoryUsage"]["value"]["properties"]["max"] <= 2**29
            assert db.alignment("sc-hs").measures["pairs"] > 3000
    finally:
        ManagedServer(tmp_path).stop()
