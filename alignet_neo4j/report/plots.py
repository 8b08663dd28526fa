"""Plots, by Matplotlib."""

import io
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from markupsafe import Markup
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

BLUE, ORANGE, GREY = "#2266aa", "#dd6611", "#99a3ad"

Point = tuple[str, float, float]


def _plot(title: str, size: tuple[float, float] = (4.6, 2.7)) -> tuple[Figure, Axes]:
    figure = Figure(figsize=size, layout="constrained")
    axes = figure.subplots()
    axes.spines[["top", "right"]].set_visible(False)
    axes.set_title(title, loc="left", fontsize=11, parse_math=False)
    return figure, axes


def save(figure: Figure, target: Path | io.StringIO, kind: str) -> None:
    settings: Any = {"svg.fonttype": "none", "svg.hashsalt": "alignet"}
    with rc_context(settings), warnings.catch_warnings(action="ignore"):  # Of glyphs.
        metadata = dict.fromkeys(("Date", "Creator", "Format", "Type")) if kind == "svg" else None
        figure.savefig(target, format=kind, dpi=150, metadata=metadata)


def inline(figure: Figure) -> Markup:
    """As an SVG element. Matplotlib escapes the text in it."""
    text = io.StringIO()
    save(figure, text, "svg")
    return Markup(text.getvalue()[text.getvalue().index("<svg") :])


def _bars(title: str, values: dict[str, float], form: str, colours: Sequence[str]) -> Figure:
    figure, axes = _plot(title)
    bars = axes.barh(list(values), list(values.values()), color=colours)
    axes.bar_label(bars, [format(value, form) for value in values.values()], padding=3)
    axes.invert_yaxis()
    axes.margins(x=0.2)
    axes.xaxis.set_visible(False)
    axes.spines["bottom"].set_visible(False)
    return figure


def overview(about: dict[str, Any], pairs: pd.DataFrame) -> list[Figure]:
    """The plots for which there is data."""
    hit, kept = pairs["bitscore"].astype(float).gt(0), pairs["conserved"].gt(0)
    evidence = {
        "hit and interaction": hit & kept,
        "sequence hit only": hit & ~kept,
        "conserved interaction only": ~hit & kept,
        "neither": ~hit & ~kept,
    }
    if pairs["bitscore"].isna().all():
        evidence = {"conserved interaction": kept, "none (no bit scores given)": ~kept}
    counts = {label: float(flags.sum()) for label, flags in evidence.items()}
    figures = [
        _bars("What speaks for each pair", counts, ",.0f", [BLUE] * (len(counts) - 1) + [GREY])
    ]
    if about["fc"] is not None:
        values = {"by chance": "fc_random", "this alignment": "fc", "highest possible": "fc_max"}
        shown = {label: about[key] for label, key in values.items()}
        figures.append(_bars("Functional coherence (FC)", shown, ".3f", [GREY, ORANGE, GREY]))
    figure, axes = _plot("Conserved interactions at a pair")
    axes.bar(
        [*map(str, range(10)), "10+"],
        np.bincount(pairs["conserved"].clip(upper=10), minlength=11),
        color=BLUE,
    )
    figures.append(figure)
    if pairs["support"].notna().any():
        figure, axes = _plot("Share of the runs that agree on a pair")
        axes.hist(pairs["support"], np.linspace(0, 1, 11).tolist(), color=BLUE, rwidth=0.9)
        figures.append(figure)
    elif pairs["round"].notna().any():
        figure, axes = _plot("Round of AligNet that made the pair")
        rounds = pairs["round"].dropna().astype(int).value_counts()
        axes.bar(rounds.index, rounds, color=BLUE)
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        figures.append(figure)
    for figure in figures[2 if about["fc"] is not None else 1 :]:
        figure.axes[0].set_ylabel("pairs")
    return figures


def trade_off(title: str, line: list[Point], points: list[Point], with_fc: bool) -> Figure:
    """EC against FC, or against the homologous pairs where there are no annotations."""
    figure, axes = _plot(title, (7, 4.4))
    axes.plot([x for _, x, _ in line], [y for _, _, y in line], "o-", color=BLUE)
    axes.plot([x for _, x, _ in points], [y for _, _, y in points], "s", color=ORANGE)
    for i, (label, x, y) in enumerate(line + points):
        offset = (6, 5 if i % 2 == 0 or not line else -11)
        axes.annotate(label, (x, y), offset, textcoords="offset points", parse_math=False)
    axes.set_xlabel("EC: the share of interactions conserved")
    axes.set_ylabel("FC: functional coherence" if with_fc else "Pairs with a sequence hit")
    axes.margins(0.18)
    axes.grid(alpha=0.25)
    return figure
