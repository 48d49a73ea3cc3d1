"""The frame of every plot: its style, its colours, its caption and its alt text."""

import html
import io
import math
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from epilib.show.formulas import RAISED
from epilib.show.markup import captioned, data_url

# From the palettes of Okabe and Ito and of Paul Tol, both made for colour-blind readers.
_COLOURS = {"s": "#0072b2", "e": "#e69f00", "i": "#d55e00", "r": "#009e73", "c": "#cc79a7", "v": "#56b4e9"}
_COLOURS |= {"d": "#666666", "a": "#7250b5", "t": "#882255", "h": "#999933", "q": "#44aa99"}
_OTHERS = ("#7250b5", "#882255", "#999933", "#44aa99", "#aa4499", "#117733", "#cc6677", "#8c6d31", "#6699cc")


def colour(name: object) -> str:
    """The colour of a compartment, the same in every chapter and for `S` and `s`."""
    key = str(name).casefold()
    return _COLOURS.get(key) or _OTHERS[zlib.crc32(key.encode()) % len(_OTHERS)]


@contextmanager
def figure(caption: str, alt: str | None = None, ncols: int = 1, height: float = 3.1) -> Iterator[Any]:
    """Yield matplotlib axes, or a list of `ncols` of them, and then display them with the caption.

    Each panel is a picture of its own, so that panels stack on a phone. Labelled lines get a legend.
    """
    import matplotlib
    from matplotlib.figure import Figure

    width = 4.7 if ncols == 1 else 3.9
    style = matplotlib.rc_params_from_file(
        Path(__file__).with_name("book.mplstyle"), use_default_template=False
    )
    with matplotlib.rc_context(style):
        panels = [Figure((width, height), layout="constrained").add_subplot() for _ in range(ncols)]
        yield panels[0] if ncols == 1 else panels
        pictures = "".join(_picture(ax, alt, round(width * 115)) for ax in panels)
    captioned(pictures, caption)


def _picture(ax: Any, alt: str | None, pixels: int) -> str:
    from matplotlib.ticker import LogFormatterSciNotation

    for axis in ax.xaxis, ax.yaxis:
        if axis.get_scale() == "log" and isinstance(axis.get_major_formatter(), LogFormatterSciNotation):
            _label_powers(axis)
        elif axis.get_scale() == "linear" and 1e6 <= max(map(abs, axis.get_view_interval())) < 1e10:
            axis.set_major_formatter(lambda x, _: f"{x / 1e6:g} M" if x else "0")  # and no offset in a corner
    lines, labels = ax.get_legend_handles_labels()
    if labels and not ax.get_legend():
        room, widths = ax.figure.get_figwidth() * 13.5, [len(label) + 6 for label in labels]
        columns = len(labels) if sum(widths) <= room else max(1, int(room / max(widths)))
        ax.figure.legend(lines, labels, loc="outside lower center", ncols=columns)
    svg = io.StringIO()
    ax.figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
    title = ax.get_title("left")
    described = alt or f"Plot of {ax.get_ylabel() or 'values'} against {ax.get_xlabel()}"
    text = ". ".join(filter(None, [title, described.rstrip("."), "" if alt else ", ".join(labels)]))
    url = data_url("image/svg+xml", svg.getvalue())
    return f'<img src="{url}" alt="{html.escape(text.replace(chr(92) + "$", "$"))}" width="{pixels}">'


def _label_powers(axis: Any) -> None:
    """Label a log axis in Unicode: starting matplotlib's formula parser takes longer than the plot."""
    from matplotlib.ticker import LogLocator, NullLocator

    low, high = sorted(axis.get_view_interval())
    if high < 100 * low:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter(lambda x, _: f"{x:g}")
    else:
        axis.set_major_formatter(lambda x, _: "10" + str(round(math.log10(x))).translate(RAISED))
    axis.set_minor_locator(NullLocator())
