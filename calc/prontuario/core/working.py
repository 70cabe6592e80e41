"""The sheet on which a calculation is made: it collects steps, table rows, warnings and values into a result."""

from collections.abc import Iterable, Sequence
from itertools import starmap
from types import MappingProxyType

from prontuario.core.result import Cell, Drawing, Link, Listing, Result, Source, Step, Value
from prontuario.core.tables import Row
from prontuario.core.terms import Operand, Term, term
from prontuario.core.text import Numeric, _, all_of, written


class Working:
    """Pass one to the functions that a calculator calls. To get a bare number, pass a fresh one and drop it."""

    def __init__(self) -> None:
        # A formula is written out only when it is shown, so that a finder can try many candidates cheaply.
        self._steps: list[tuple[str, Term | None, Term | None, str]] = []
        self._cells: dict[Row, dict[str, None]] = {}
        self._values: dict[str, Value] = {}
        self._warnings: list[str] = []
        self._notes: list[str] = []
        self._listings: list[Listing] = []
        self._links: list[Link] = []

    def given(
        self,
        symbol: str,
        value: Numeric,
        unit: str = "",
        label: str = "",
        *,
        places: int | None = None,
        signed: bool = False,
        clause: str = "",
    ) -> Term:
        """Name an input or a constant. With a label it gets a line of its own in the working."""
        named = Term(value, symbol, label, unit, places, signed)
        if label:
            self._steps.append((label, named, None, clause))
        return named

    def read(self, row: Row, column: str, symbol: str = "", label: str = "") -> Term:
        """Take a number from a table, and cite its row. Symbol, label and unit default to the column's."""
        table, described = row.table, row.table.columns[column]
        value = row.number(column)
        self.cite(row, column)
        return self.given(
            symbol or described.symbol or column,
            value,
            described.unit,
            label or table.heading(column),
            places=row.places(column),
            signed=described.kind == "signed",
            clause=table.citation,
        )

    def cite(self, row: Row, *columns: str) -> None:
        """Say that the answer rests on these cells of a row; on all of them if none is named."""
        self._cells.setdefault(row, {}).update(dict.fromkeys(columns or _filled_columns(row)))

    def derive(
        self,
        symbol: str,
        expression: Operand,
        unit: str,
        label: str,
        clause: str = "",
        *,
        places: int | None = None,
        signed: bool = False,
    ) -> Term:
        """Compute a quantity and record the step: its formula, the numbers put in and the outcome."""
        computed = term(expression)
        named = Term(computed.value, symbol, label, unit, places, signed)
        self._steps.append((label, named, computed, clause))
        return named

    def explain(self, sentence: str, clause: str = "") -> None:
        """A step in words: a rule that was applied, or a choice that was made."""
        self._steps.append((sentence, None, None, clause))

    def warn(self, sentence: str) -> None:
        """Something that could make the reader's part wrong or unsafe."""
        self._warnings.append(sentence)

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those given so far, for a caller that needs no whole result."""
        return tuple(self._warnings)

    def cautions(self) -> tuple[str, ...]:
        """The warnings, and one more for each table that gave an unconfirmed figure."""
        return tuple(dict.fromkeys([*self._warnings, *_doubts(self._sources())]))

    def note(self, sentence: str) -> None:
        """Something worth knowing that is no danger."""
        self._notes.append(sentence)

    def show(
        self,
        name: str,
        quantity: Term,
        label: str = "",
        *,
        main: bool = False,
        group: str = "",
        passed: bool | None = None,
    ) -> None:
        """Put a figure in the answer, under a name that programs may rely on."""
        self._values[name] = Value(
            name,
            label or quantity.label,
            quantity.value,
            quantity.written(),
            quantity.unit,
            quantity.symbol,
            main,
            group,
            passed,
        )

    def show_word(
        self,
        name: str,
        label: str,
        value: object,
        text: str = "",
        *,
        main: bool = False,
        group: str = "",
        passed: bool | None = None,
    ) -> None:
        """Put a code, a designation or a yes/no in the answer. `text` is its translated wording."""
        if isinstance(value, bool):
            text = text or (_("yes") if value else _("no"))
        code = value if isinstance(value, bool) else str(value)
        self._values[name] = Value(name, label, code, text or written(value), main=main, group=group, passed=passed)

    def tabulate(
        self,
        title: str,
        headings: Sequence[str],
        rows: Iterable[Sequence[Cell]],
        note: str = "",
        current: int | None = None,
    ) -> None:
        """Add a small table to the answer."""
        self._listings.append(Listing(title, tuple(headings), tuple(map(tuple, rows)), note, current))

    def link(self, label: str, calculator: str, /, **inputs: object) -> None:
        """Offer another calculator, filled in, as the next step."""
        self._links.append(Link(label, calculator, inputs))

    def result(self, summary: str, *drawings: Drawing, callout: str = "", passed: bool | None = None) -> Result:
        """Freeze the sheet. `callout` is what to write on a drawing; `passed` is the verdict of a check."""
        return Result(
            summary=summary,
            values=MappingProxyType(dict(self._values)),
            every_step=tuple(starmap(Step, self._steps)),
            sources=self._sources(),
            warnings=self.cautions(),
            notes=tuple(dict.fromkeys(self._notes)),
            drawings=drawings,
            listings=tuple(self._listings),
            links=tuple(self._links),
            callout=callout,
            passed=passed,
        )

    def _sources(self) -> tuple[Source, ...]:
        return tuple(Source(row, tuple(columns)) for row, columns in self._cells.items())


def _filled_columns(row: Row) -> list[str]:
    """The printed columns that hold a value, other than the keys; all of them if there is none."""
    keys, shown = row.table.description.keys, row.table.printed_columns
    return [name for name in list(row.table.columns)[keys:] if name in shown and row.cells[name]] or shown


def _doubts(sources: Iterable[Source]) -> Iterable[str]:
    """One warning for each table that gave an unconfirmed figure."""
    doubtful: dict[tuple[str, str], dict[str, None]] = {}
    for source in sources:
        table = source.row.table
        for column in source.columns:
            if source.row.confidence(column) == "unconfirmed":
                doubtful.setdefault((table.title, table.citation), {})[table.heading(column)] = None
    for (title, citation), headings in doubtful.items():
        yield _(
            "Unconfirmed figure in “{table}” ({standard}): {columns}. Check it before you rely on it.",
            table=title,
            standard=citation,
            columns=all_of(headings),
        )
