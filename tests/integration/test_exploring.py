import sys

import networkx as nx
import pandas as pd
import pytest

import alignet_neo4j
from alignet_neo4j import DatabaseError, InputError, NotFoundError
from tests.samples import ONTOLOGY, table

G2, G3, G4, G5 = (f"GO:000000{i}" for i in (2, 3, 4, 5))
LIBRARY = {
    "partner": ({"protein": "b1"}, "protein partner bitscore conserved", [["b1", "a1", 100, 1]]),
    "partners": (
        {"protein": "a1"},
        "partner alignment",
        [["b1", "given"], ["b1", "other"], ["c1", "third"]],
    ),
    "conserved-around": (
        {"protein": "a2"},
        "neighbour neighbour_partner",
        [["a1", "b1"], ["a3", "b3"]],
    ),
    "shared-terms": (
        {},
        "source terms term_names",
        [["a1", [G3], ["division"]], ["a4", [G5], ["binding"]]],
    ),
    "shared-ancestors": (
        {},
        "source shared terms",
        [["a1", 3, [G3]], ["a2", 2, [G2]], ["a4", 1, [G5]]],
    ),
    "modules": ({}, "pairs conserved sources", [[3, 2, ["a1", "a2", "a3"]], [2, 1, ["a4", "a5"]]]),
    "complexes": (
        {},
        "complex partner os coherent",
        [["X", "P", 2 / 3, True], ["Y", "Q", 1, False]],
    ),
    "differences": (
        {"other": "other"},
        "protein partner other_partner",
        [["a2", "b2", "b7"], ["a5", "b5", None], ["a6", None, "b2"]],
    ),
    "alignments": ({}, "alignment pairs", [["given", 5], ["other", 5], ["third", 1]]),
}


def test_each_query_of_the_library(example, server, write):
    example.import_ontology(write(ONTOLOGY))
    example.import_network("C", table("c1 c2"))
    example.import_alignment("other", "A", "B", table("a1 b1, a2 b7, a3 b3, a4 b4, a6 b2"))
    example.import_alignment("third", "A", "C", table("a1 c1"))
    known = example.queries().set_index("name")
    assert set(known.index) == {*LIBRARY, "draw-module"}
    for name, (values, columns, expected) in LIBRARY.items():
        values = values | (
            {"alignment": "given"} if "alignment" in known["parameters"][name] else {}
        )
        found = example.query(name, values)
        assert found[columns.split()].to_numpy().tolist() == expected, name
        pasted = server.rows(known["text"][name], limit=100, **values)
        assert list(map(list, pasted)) == found.to_numpy().tolist()
    drawn = example.query("draw-module", {"alignment": "given", "module": 2})
    assert [protein["id"] for protein in drawn["q"]] == ["b4", "b5"]


def test_a_query_never_answers_a_mistake_with_no_rows(example):
    assert example.query("partner", {"alignment": "given", "protein": "a6"}).empty
    assert len(example.query("partner", {"alignment": "given", "protein": "4932.a1"})) == 1
    for name, values, cause in [
        ("partner", {"alignment": "given", "protein": "zz"}, "no protein 'zz'"),
        ("partner", {"alignment": "typo", "protein": "a1"}, "no alignment named 'typo'"),
        ("partner", {"alignment": "given"}, "--param protein="),
        ("parner", {}, "no query named"),
    ]:
        with pytest.raises((InputError, NotFoundError), match=cause):
            example.query(name, values)


@pytest.mark.parametrize(
    "query",
    ["CREATE (:Mine)", "CALL () { CREATE (:Mine) } IN TRANSACTIONS", "CALL db.createLabel('Mine')"],
)
def test_a_query_writes_only_if_allowed(db, server, query):
    with pytest.raises(DatabaseError, match="--write"):
        db.query(query)
    assert server.census() == {}
    db.query(query, write=True)
    assert server.census() == ({"Mine": 1} if "CREATE" in query else {})


def test_a_query_has_a_timeout(db):
    endless = "UNWIND range(1, 1000000) AS a UNWIND range(1, 1000000) AS b RETURN sum(a % b)"
    with pytest.raises(DatabaseError, match="ran out of time"):
        db.query(endless, timeout=0.2)


def test_explain(example):
    why = example.explain("given", "a1")
    assert (why.partner, why.bitscore, why.rank, why.hits, why.best_hit) == ("b1", 100, 2, 2, "b7")
    assert why.conserved_neighbours == [{"protein": "a2", "partner": "b2"}]
    assert why.shared_terms == [{"id": G3, "name": None}]
    assert (example.explain("given", "b1").rank, example.explain("given", "a6").partner) == (
        1,
        None,
    )
    pair = example.align("A", "B").pairs.iloc[0]
    why = example.explain("A-B", pair["target"])
    assert (why.round, why.cluster_pair) == (
        pair["round"],
        [pair["centre_target"], pair["centre_source"]],
    )


def test_transfer(example, server, write):
    before = server.census()
    found = example.transfer("given", network="A")
    assert found[["protein", "term"]].to_numpy().tolist() == [["a2", G4], ["a1", G2], ["a3", G5]]
    assert found["score"][0] == pytest.approx(((2 + 2 / 4) / 3 + 1 + 0) / 3)
    links = example.transfer("given", kind="interactions")
    assert sorted(links["protein"] + links["other"]) == ["a1a4", "b1b3", "b3b4"]
    assert len(example.transfer("given", "b3", kind="interactions")) == 2
    assert server.census() == before
    tested = example.validate_transfer("given", network="A")
    assert tested[["method", "predictions", "precision"]].to_numpy().tolist() == [
        ["alignment", 4, 2 / 4],
        ["best hit", 4, 3 / 4],
    ]
    example.import_ontology(write(ONTOLOGY))
    assert example.transfer("given", "a1").empty  # Growth follows from division.


def test_export(example, tmp_path):
    result = example.align("A", "B")
    readers = {"tsv": lambda p: pd.read_csv(p, sep="\t"), "csv": pd.read_csv, "xlsx": pd.read_excel}
    for ending, read in readers.items():
        for local, expected in ((False, result.pairs), (True, result.local)):
            example.export("A-B", tmp_path / f"out.{ending}", local=local)
            assert (
                read(tmp_path / f"out.{ending}").iloc[:, :2].equals(expected[["source", "target"]])
            )
    assert example.import_alignment("back", "B", "A", tmp_path / "out.xlsx").counts["pairs"] == len(
        expected
    )
    example.export("given", tmp_path / "out.graphml")
    graph = nx.read_graphml(tmp_path / "out.graphml")
    edges = [(data["interaction"], data.get("is_conserved")) for *_, data in graph.edges(data=True)]
    assert len(graph) == 10 and edges.count(("ALIGNED_TO", None)) == 5
    assert [edges.count(("INTERACTS_WITH", kept)) for kept in (True, False)] == [6, 3]


def test_py2neo(example, server, monkeypatch):
    from py2neo import Graph, Subgraph

    graph = Graph(server.uri.replace("neo4j://", "bolt://"), auth=("neo4j", server.password))
    with alignet_neo4j.connect(graph) as db:
        found = db.subgraph("given")
    graph.service.connector.close()
    assert isinstance(found, Subgraph) and len(found.nodes) == 10
    assert ("a1", "b1", 100) in {
        (r.start_node["id"], r.end_node["id"], r["bitscore"]) for r in found.relationships
    }
    monkeypatch.setitem(sys.modules, "py2neo", None)
    with pytest.raises(InputError, match="pip install"):
        example.subgraph("given")
