"""The expressions, and the branches in them, that an evaluation really went through."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from lambdabook.core.arrays import distinct
from lambdabook.expressions.compiler import Column, compile_expression
from lambdabook.expressions.syntax import Node
from lambdabook.handbook.definition import Definition
from lambdabook.handbook.evaluation import Evaluation
from lambdabook.handbook.formulas import Formula
from lambdabook.handbook.inputs import Input
from lambdabook.handbook.masks import ALL, NO_VALUE, NONE, Mask, both, without
from lambdabook.handbook.table_nodes import Row
from lambdabook.handbook.tables import TableColumn
from lambdabook.handbook.trace import Step


class Case(NamedTuple):
    """Some rows of one evaluation."""

    values: Callable[[str], Column]
    rows: Mask

    @staticmethod
    def of_trace(steps: Sequence[Step]) -> "Case":
        values = {step.name: np.float64(step.number) for step in steps}
        given = (step for step in steps if step.origin and step.origin.kind not in ("default", "derived"))
        values |= {f"given({step.name})": values[step.name] for step in given}
        return Case(lambda name: values.get(name, NO_VALUE), ALL)


def expressions_used(evaluation: Evaluation, definition: Definition, rows: Mask) -> Iterator[tuple[Node, Mask]]:
    """The formula, the table cells or the defaults that gave the rows their value, each with its own rows."""
    work = evaluation.work(definition.name)
    found: list[tuple[Node | None, Mask]] = []
    if isinstance(definition, Formula):
        found = [(definition.expression, ALL)]
    elif isinstance(definition, Input):
        events = (event for event in work.events if event.kind in ("assumed", "derived"))
        found = [(definition.defaults[event.option].expression, event.mask) for event in events]
    elif isinstance(definition, TableColumn):
        numbers = evaluation.value(definition.table.name)
        for number in filter(math.isfinite, distinct(numbers)):
            if isinstance(row := definition.table.nodes[int(number)], Row):
                found.append((row.cells[definition.position].expression, numbers == number))
    for node, mask in found:
        if node and (mine := both(without(rows, work.given), mask)) is not NONE:
            yield node, mine


def taken(node: Node, cases: Sequence[Case]) -> Node:
    """The expression without the branches that none of the rows takes."""
    if not node.branches:
        return node
    if node.op != "if":
        return replace(node, args=tuple(taken(child, cases) for child in node.args))
    condition, value, other = node.args

    def where(holds: Callable[[Column], Mask]) -> list[Case]:
        test = compile_expression(condition)
        narrowed = (Case(case.values, both(case.rows, holds(test(case.values)))) for case in cases)
        return [case for case in narrowed if case.rows is not NONE]

    met, failed = where(lambda result: np.abs(result) > 0), where(lambda result: result == 0)
    if met and failed:
        return replace(node, args=(condition, taken(value, met), taken(other, failed)))
    return taken(value, met) if met else taken(other, failed) if failed else node
