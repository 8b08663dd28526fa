from benchmarks.datasets import pair


def test_a_512_mb_heap_takes_sc_hs(db, server, data):
    heap = db.query("CALL dbms.queryJmx('java.lang:type=Memory') YIELD attributes")
    assert heap["attributes"][0]["HeapMemoryUsage"]["value"]["properties"]["max"] <= 2**29
    assert server.json("run", *pair(data, "sc-hs").arguments)["pairs"] > 3000
