"""Cytoscape's simple interaction format: a source, a type and any number of targets."""

from ..reading import Reading
from ..text.cells import SPACES
from ..text.headers import is_heading
from .builder import Builder, kind_of


def read_sif(reading: Reading, builder: Builder) -> None:
    table = reading.table
    if any("\t" in text.strip() for _, text in table.source.head):  # The format's own rule.
        table.set_delimiter("\t")
    elif table.width < 3:
        table.set_delimiter(SPACES)
    opening = (cells for _, cells in table.sample[:10] if len(cells) > 2)
    if reading.options.header or any(all(map(is_heading, cells)) for cells in opening):
        table.guess_header()
    for line, row in reading.rows():
        cells = [cell for cell in row if cell]
        if len(cells) == 1:
            builder.protein(line, cells[0])
        elif len(cells) == 2:
            reading.bad(line, "a SIF line needs a source, a type and a target (--format edges)")
        for target in cells[2:]:
            if not (builder.excludes(kind_of(cells[1])) or builder.too_weak(None)):
                builder.interaction(line, cells[0], target)
