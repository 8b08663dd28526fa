"""The GO Consortium's GAF 2.x and GPAD 1.x and 2.0."""

import re

from ..ids.spellings import without_prefix
from ..reading import Reading
from ..text.numbers import serial_number
from .collector import Collector

_NO_PROTEIN = re.compile(r"(?<!m)RNA|complex|ribozyme|transposable|pseudogene", re.I)
_DATABASES_OF_OTHERS = ("RNAcentral", "ComplexPortal")


def _is_protein(reading: Reading, database: str, kind: str) -> bool:
    if reading.keeps("non-protein") or not (
        database in _DATABASES_OF_OTHERS or (kind != "protein" and _NO_PROTEIN.search(kind))
    ):
        return True
    reading.leave_out("an object that is no protein")
    return False


def _object_id(database: str, local: str) -> str:
    """A bare number could be taken for a gene of NCBI."""
    return without_prefix(f"{database}:{local}") if local.isdecimal() else local


def read_gaf(reading: Reading, collector: Collector) -> None:
    reading.table.find_header("db", "dbobjectid", "goid")
    for line, cells in reading.rows(13):
        database, local, symbol, qualifier, term, _, evidence, _, aspect, _, others, kind = cells[
            :12
        ]
        taxon = cells[12].partition("|")[0].rpartition(":")[2]  # A second is the host or the guest.
        if not (
            reading.of_species(serial_number(taxon) or "")
            and _is_protein(reading, database, kind)
            and collector.passes(qualifier, evidence)
        ):
            continue
        entity = collector.add_go(line, _object_id(database, local), term, aspect)
        if entity and not entity.names:
            entity.names = [symbol, f"{database}:{local}"]
            entity.synonyms = [name for name in others.split("|") if not name.isdecimal()]


def read_gpad(reading: Reading, collector: Collector) -> None:
    for line, cells in reading.rows(6):
        if ":" in cells[0]:  # Version 2 joins the database to the id, and has a column for NOT.
            database, _, local = cells[0].partition(":")
            qualifier = cells[1]
        else:
            database, local, qualifier = cells[:3]
        if _is_protein(reading, database, "") and collector.passes(qualifier, cells[5]):
            entity = collector.add_go(line, _object_id(database, local), cells[3])
            if entity and not entity.names:
                entity.names = ["", f"{database}:{local}"]
