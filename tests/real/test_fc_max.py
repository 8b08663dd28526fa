import json

import pytest

from alignet_neo4j import ReadOptions
from alignet_neo4j.formats.annotations import read_annotations
from alignet_neo4j.formats.networks import read_network
from alignet_neo4j.measures.bounds import fc_max


def test_fc_max_of_all_ten_pairs(data):
    read = {}
    for name in ("mm", "ce", "sc", "dm", "hs"):
        proteins = read_network(data / f"isobase/{name}.tab", ReadOptions())[0].proteins
        file = read_annotations(data / f"isobase/{name}.go.tsv", ReadOptions(), proteins)
        read[name] = len(proteins), file.annotations
    terms = sorted({term for _, own in read.values() for term in own.terms})
    columns = {term: i for i, term in enumerate(terms)}
    matrices = {name: own.matrix(size, columns) for name, (size, own) in read.items()}
    expected = json.loads((data / "expected.json").read_text())["fc_max"]
    found = {pair: fc_max(*map(matrices.get, pair.split("-"))) for pair in expected}
    assert len(found) == 10 and found == pytest.approx(expected, abs=1e-6)
