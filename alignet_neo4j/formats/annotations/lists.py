"""Lists of a protein and one or more terms a line. Terms may be GO ids or any other labels."""

import re
from collections.abc import Callable

from ..detect import GO_ID
from ..reading import Reading, examples
from ..text.headers import Known
from ..text.numbers import MISSING
from ..text.table import Table
from .collector import Collector
from .evidence import CODE_OF_ECO, CODES

TERM_COLUMN = "(go|funcat|function|term|annotation|group|ortholog|class|label)[a-z]*"
_BETWEEN = re.compile(r"[;,|]")
_BROKEN_GO = re.compile(r"\bGO:(?!\d{7}\b)\S*")


def split_labels(cell: str) -> list[str]:
    parts = (part.strip() for part in _BETWEEN.split(cell))
    return [part for part in parts if part not in MISSING]


def _mostly(table: Table, column: int, test: Callable[[str], object]) -> bool:
    values = table.values(column)[:200]
    return 2 * sum(bool(test(value)) for value in values) > len(values)


def read_list(reading: Reading, collector: Collector, known: Known) -> None:
    table = reading.table
    table.guess_header(known)
    filled = table.filled_columns()
    if len(filled) < 2:
        raise reading.source.error(table.sample[0][0], "a protein needs a term beside it.")
    chosen = table.chosen_columns(2, 200, "the column of ids, then those of terms")
    go = [column for column in filled if _mostly(table, column, GO_ID.search)]
    terms = chosen[1:] or go or [c for c in table.columns(TERM_COLUMN) if c in filled]
    others = [column for column in filled if column not in terms] or filled
    evidence = [
        c for c in others[1:] if _mostly(table, c, lambda v: v in CODES or v in CODE_OF_ECO)
    ]
    evidence = table.columns("(goterm)?evidence(code)?") or evidence
    fitting = {column: sum(map(known, table.values(column)[:200])) for column in others}
    own = chosen[0] if chosen else max(others if terms else others[:1], key=fitting.__getitem__)
    spare = [c for c in others if c != own and fitting[c]] if terms and not chosen else []
    # Without a header, a row may go on with more terms than the first rows have.
    open_ended = not (chosen or table.header)
    go_only = bool(set(go) & set(terms))
    strays: dict[str, int] = {}
    plain = filled == [0, 1] and not evidence and not reading.options.evidence
    seen: set[str] = set()
    for line, cells in reading.rows(own + 1):
        if plain and len(cells) == 2 and cells[1 - own] in seen:  # Most rows of most files.
            if entity := collector.entity(line, cells[own]):
                collector.add(line, entity, cells[1 - own])
            continue
        rest = [cell for i, cell in enumerate(cells) if i != own and i not in evidence]
        code = "".join(cells[evidence[0] :][:1]) if evidence else None
        negated = next((cell for cell in rest if re.match(r"NOT(\||$|[ _][a-z])", cell)), "")
        if not collector.passes(negated, code):
            continue
        held = rest if open_ended or not terms else [cells[i] for i in terms if i < len(cells)]
        if not go_only:
            labels = [label for cell in held for label in split_labels(cell)]
        elif broken := _BROKEN_GO.search(" ".join(held)):
            reading.bad(line, f"{broken[0][:40]!r} is no GO id")
            continue
        elif not (labels := ["GO:" + number for cell in held for number in GO_ID.findall(cell)]):
            labels = [label for i in terms if i < len(cells) for label in split_labels(cells[i])]
            strays.update(dict.fromkeys(labels, line))
        if not labels:
            reading.leave_out("no term")
        elif entity := collector.entity(line, cells[own]):
            entity.names = entity.names or ["", *(cells[i] for i in spare if i < len(cells))]
            for label in labels:
                collector.add(line, entity, label)
            seen.update(labels)
    if strays:
        reading.summary.warnings.append(
            f"{table.source.name}: {len(strays):,} label(s) are no GO ids, and count as terms all "
            f"the same: {examples(strays)} (line {next(iter(strays.values()))})."
        )
