"""Find the delimiter of a table, and split its lines into cells."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from .source import COMMENT_MARKS, Line, Source

Row = tuple[int, list[str]]

SPACES = " "
_LINES_IN_A_CELL = 50
_QUOTED = re.compile(r'"[^"]*"')
# Marks that part no columns: in a number or a list of terms that follows a space.
_INSIDE_CELL = re.compile(r"(?<=\S)\s+(?:[-+]?[\d.,;]+(?:[eE][-+]?\d+)?(?=\s|$)|GO:\d.*)")
_WORD = re.compile(r'"((?:[^"]|"")*)"(?=\s|$)|(\S+)')


def find_delimiter(source: Source) -> str:
    """A tab, a comma, a semicolon, or SPACES for any run of white space."""
    if source.is_grid:
        return "\t"
    if declared := re.fullmatch(r'"?sep=([,;\t|])"?\s*', source.head[0][1]):
        return declared[1]
    lines = [text for _, text in source.head if not text.startswith(COMMENT_MARKS)][:300]
    lines = [_QUOTED.sub("x", text[:5000]).strip(" ") for text in lines]
    tabs = sum("\t" in text.strip() for text in lines)
    spaces = sum(len(text.split()) > 1 for text in lines)
    bare = [_INSIDE_CELL.sub(" x", text) for text in lines]
    counts = {mark: sum(mark in text for text in bare) for mark in ";,"}
    leads = [found[0] for text in bare if (found := re.search("[;,]", text))]
    mark = max(counts, key=lambda mark: (counts[mark] >= 0.8 * len(leads), leads.count(mark)))
    if tabs and 2 * tabs >= max(spaces, counts[mark]):
        return "\t"
    return mark if counts[mark] and counts[mark] > 0.7 * spaces else SPACES


def split_line(text: str, delimiter: str) -> list[str] | None:
    """The trimmed cells of a line; None if it ends inside quotes."""
    if delimiter == SPACES:
        if '"' not in text:
            return text.split()
        return [plain or quoted.replace('""', '"').strip() for quoted, plain in _WORD.findall(text)]
    if '"' in text:
        padded = re.sub(f'" +(?={re.escape(delimiter)}|$)', '"', text)
        try:
            reader = csv.reader([padded], delimiter=delimiter, skipinitialspace=True, strict=True)
            return [cell.strip() for cell in next(reader)]
        except csv.Error as error:
            if "end of data" in str(error):
                return None
    return [cell.strip() for cell in text.split(delimiter)]


def split_rows(source: Source, lines: Iterator[Line], delimiter: str, loose: bool) -> Iterator[Row]:
    """The rows that hold anything. With `loose`, a quote that is not closed is just text."""
    comments = () if source.is_frame else COMMENT_MARKS
    spaced = delimiter == SPACES
    for number, text in lines:
        if '"' not in text:
            cells = text.split() if spaced else [cell.strip() for cell in text.split(delimiter)]
        elif text.lstrip(' "').startswith(comments):
            continue
        elif (whole := split_line(text, delimiter)) is not None:
            cells = whole
        elif loose:
            cells = [cell.strip() for cell in text.split(delimiter)]
        else:
            cells = _continued(source, (number, text), lines, delimiter)
        if any(cells) and not cells[0].startswith(comments):
            yield number, cells


def _continued(source: Source, first: Line, lines: Iterator[Line], delimiter: str) -> list[str]:
    number, text = first
    for _, more in islice(lines, _LINES_IN_A_CELL):
        text += "\n" + more
        if (cells := split_line(text, delimiter)) is not None:
            return cells
    raise source.error(number, 'a quote (") opens here and is not closed.')
