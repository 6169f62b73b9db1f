"""Table lookup by columns: first the row of each part, then the cell of each column."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from lambdabook.core.document import Spot
from lambdabook.core.text import Text
from lambdabook.expressions.compiler import Column
from lambdabook.handbook.bands import slack
from lambdabook.handbook.citations import Source
from lambdabook.handbook.definition import Definition, Linker, Written, no_value_message
from lambdabook.handbook.masks import ALL, NO_VALUE, NONE, Mask, both, choose, either, settle, without
from lambdabook.handbook.table_builder import TableBuilder
from lambdabook.handbook.table_nodes import NOWHERE, Branch, Curve, Row, TableNode, WordBranch
from lambdabook.handbook.work import Event, Work

_NEAREST = Text(
    "the table of {symbol} has no row for this {key}; the nearest is used",
    "в таблице {symbol} нет строки для такого {key}; взята ближайшая",
)


def _present(numbers: Any) -> list[int]:
    return [int(numbers)] if numbers.ndim == 0 else np.flatnonzero(np.bincount(numbers)).tolist()


class Table(Definition):
    """Its value is the number of the row that a part falls in; its columns are the entry's names."""

    kind = "rows"
    hidden = True

    def __init__(self, name: str, written: Written, linker: Linker) -> None:
        super().__init__(f"rows({name})", written, linker)
        self.type = "number"
        self.keys: list[str] = ["".join(key.split()) for key in written.get("by").data or ()]
        self.interpolation: str = written.get("interpolate").data or ""
        self.nodes: list[TableNode] = [TableNode((), self.place)]
        self.root = self.nodes[NOWHERE]
        self.columns = [self._column(spot, linker) for spot in written.get("columns").children()]
        self.columns = self.columns or [TableColumn(name, written, linker, self)]
        self.symbol = written.get("symbol").data or ", ".join(column.symbol for column in self.columns)
        if written.get("by").data == []:
            cause = Text("'by' of the table '{name}' is empty", "у таблицы «{name}» пустое «by»")
            fix = Text("name the key or keys", "укажите ключ или ключи")
            linker.faults.append(written.spot.fault(cause.format(name=name), fix))
        if written.get("columns").data and written.get("across").data:
            cause = Text(
                "a table has 'columns' or 'across', not both", "у таблицы может быть либо «columns», либо «across»"
            )
            linker.faults.append(written.get("across").fault(cause))

    def _column(self, spot: Spot, linker: Linker) -> "TableColumn":
        shared = {key: field for key, field in self.written.fields.items() if key != "symbol"}
        fields = shared | {field.key: field for field in spot.children()}
        return TableColumn(spot.key, replace(self.written, fields=fields | {"symbol": spot.at("symbol")}), linker, self)

    def needs(self) -> Iterable[tuple[str, Spot]]:
        return [(key, self.written.get("by")) for key in self.keys]

    def link(self, linker: Linker) -> None:
        if self.keys and all(key in linker.definitions for key in self.keys):
            keys = [linker.definitions[key] for key in self.keys]
            builder = TableBuilder(self.written, keys, list(self.columns), linker)
            self.root, self.nodes = builder.build(), builder.nodes

    def branches_by(self, key: str) -> list[WordBranch]:
        return [node for node in self.nodes if isinstance(node, WordBranch) and self.keys[len(node.keys)] == key]

    def compute(self, work: Work) -> Column:
        state: Any = np.intp(self.root.number)
        for name in self.keys:
            before = state
            present = _present(before)
            for number in present:
                node = self.nodes[number]
                if isinstance(node, Branch | Curve):
                    rows = ALL if len(present) == 1 else before == number
                    state = choose(rows, self._step(node, name, rows, work), state)
        lost = settle(state == NOWHERE)
        for use in work.uses:
            lost = without(lost, both(use.mask, work.evaluation.work(use.name).missing))
        if lost is not NONE:
            work.report(Event("absent", lost, no_value_message(self), self.key_values(work)))
        value: Column = choose(settle(state == NOWHERE), NO_VALUE, state.astype(np.float64))
        return value

    def key_values(self, work: Work) -> tuple[tuple[str, Column], ...]:
        return tuple((key, work.evaluation.peek(key)) for key in self.keys)

    def _step(self, node: Branch | Curve, name: str, rows: Mask, work: Work) -> Any:
        if isinstance(node, Branch) and node.otherwise and not getattr(node, "children", None):
            return np.intp(node.otherwise.number)
        optional = isinstance(node, WordBranch) and node.otherwise is not None
        key = work.read(name, rows, optional)
        numbers, nearest = self._on_curve(node, key) if isinstance(node, Curve) else node.locate(key)
        unknown = NONE if optional else work.evaluation.work(name).missing
        if (nearest := without(both(rows, nearest), unknown)) is not NONE:
            work.report(Event("nearest", nearest, _NEAREST.format(symbol=self.symbol, key=name), ((name, key),)))
        return choose(unknown, np.intp(NOWHERE), numbers)

    def _on_curve(self, curve: Curve, key: Column) -> tuple[Any, Mask]:
        first, last = curve.points[0][0], curve.points[-1][0]
        clamped = refused = NONE
        for side, beyond in (("below", key < first - slack(first)), ("above", key > last + slack(last))):
            if self.written.get(side).data == "clamp":
                clamped = either(clamped, settle(beyond))
            else:
                refused = either(refused, settle(beyond))
        return choose(refused, np.intp(NOWHERE), np.intp(curve.number)), clamped


class TableColumn(Definition):
    kind = "table"

    def __init__(self, name: str, written: Written, linker: Linker, table: Table) -> None:
        super().__init__(name, written, linker)
        self.table = table

    @property
    def position(self) -> int:
        return self.table.columns.index(self)

    def source_at(self, row: TableNode) -> Source | None:
        """The row's own source, or else the column's."""
        return self.source if row.source == self.table.source else row.source

    def needs(self) -> Iterable[tuple[str, Spot]]:
        return [(self.table.name, self.written.spot), *super().needs()]

    def compute(self, work: Work) -> Column:
        table, position = self.table, self.position
        numbers: Any = np.fmax(work.read(table.name, ALL), NOWHERE).astype(np.intp)
        present = [table.nodes[number] for number in _present(numbers)]
        constants = np.full(len(table.nodes), np.nan)
        for node in present:
            if isinstance(node, Row):
                constants[node.number] = node.cells[position].value
        value: Column = constants[numbers] if len(present) > 1 else constants[present[0].number]
        blank = NONE
        for node in present:
            if node.stand_in:
                work.report(Event("stand-in", numbers == node.number, node.stand_in))
            if node.number == NOWHERE or not np.isnan(constants[node.number]):
                continue
            rows = settle(numbers == node.number)
            if isinstance(node, Curve):
                found = node.interpolate(work.evaluation.peek(table.keys[-1]), position, table.interpolation)
                value, blank = choose(rows, found, value), either(blank, both(rows, np.isnan(found)))
            elif isinstance(node, Row) and (expression := node.cells[position].expression):
                value = choose(rows, work.evaluate(expression, rows), value)
            else:
                blank = either(blank, rows)
        if blank is not NONE:
            work.report(Event("absent", blank, no_value_message(self), table.key_values(work)))
        return value
