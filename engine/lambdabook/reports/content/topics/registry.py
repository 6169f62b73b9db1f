"""Everything that is said of the equipment beyond its sum of rates, for every report format."""

from collections.abc import Iterator
from importlib import import_module
from typing import Any, Protocol

from lambdabook.reports.model.sections import Derivation, Figure, Section, Table
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block

MAX_ROWS = 2000


class Topic(Protocol):
    """A module that reports one subject. It is imported only when the subject comes up."""

    def section(self, assessment: Assessment, limit: int | None) -> Section: ...

    def part_derivations(self, assessment: Assessment, block: Block, line: int) -> Iterator[Derivation]: ...

    def unit_json(self, assessment: Assessment, language: str) -> Any: ...

    def part_json(self, block: Block, line: int, language: str) -> Any: ...


def topics(assessment: Assessment) -> dict[str, Topic]:
    """The subjects that concern single parts, by key, in reading order."""
    keys = [
        *(["phases"] if assessment.phases or not all(block.continuous for block in assessment.blocks) else []),
        *(["thermal"] if any(block.board for block in assessment.blocks) else []),
        *(key for key in ("durability", "storage", "dose", "derating", "heating") if key in assessment.analyses),
    ]
    return {key: import_module(f"lambdabook.reports.content.topics.{key}") for key in keys}


def has_structure(assessment: Assessment) -> bool:
    return assessment.is_project or "system_gamma" in assessment.settings


def system_sections(assessment: Assessment, limit: int | None = MAX_ROWS) -> list[Section]:
    """In reading order; none for a plain list that asks for nothing more.

    The keys are `requirements`, `assemblies`, `redundancy`, `phases`, `thermal`, `durability`, `storage`, `dose`,
    `derating` and `heating`. A table of parts keeps its first `limit` rows, the worst first, and says how many follow.
    """
    sections = []
    if assessment.verdicts:
        from lambdabook.reports.content.topics import requirements as system_requirements

        sections.append(system_requirements.section(assessment, limit))
    if has_structure(assessment):
        from lambdabook.reports.content.topics import structure as system_structure

        sections += [system_structure.assemblies_section(assessment, limit)] if assessment.is_project else []
        sections.append(system_structure.redundancy_section(assessment, limit))
    return [*sections, *(topic.section(assessment, limit) for topic in topics(assessment).values())]


def line_derivations(assessment: Assessment, block: Block, line: int) -> list[Derivation]:
    """Everything about a line that follows from its model's rate: phases, ageing, lives, dose, load and Δλ(10)."""
    if not block.evaluated[line]:
        return []
    subjects = topics(assessment)
    if block.waits:
        subjects = {"phases": import_module("lambdabook.reports.content.topics.phases"), **subjects}
    return [found for topic in subjects.values() for found in topic.part_derivations(assessment, block, line)]


def unit_derivations(assessment: Assessment) -> list[Derivation]:
    """Every figure of the whole, as opposed to those of single parts."""
    if not (sections := system_sections(assessment, limit=1)):
        return []
    from lambdabook.reports.content.topics import cells as system_figures
    from lambdabook.reports.content.topics import phases as system_phases
    from lambdabook.reports.content.topics import requirements as system_requirements
    from lambdabook.reports.content.topics import structure as system_structure

    found = list(system_structure.structure_derivations(assessment)) if has_structure(assessment) else []
    found += system_phases.unit_derivations(assessment) if assessment.phases else []
    for section in sections:
        tables = [
            item for item in section.content if isinstance(item, Table) and item.head is system_figures.FIGURE_HEAD
        ]
        figures = [cell for table in tables for row in table.rows for cell in row if isinstance(cell, Figure)]
        found += [figure.derive() for figure in figures if figure.derive and section.key != "redundancy"]
    found += [system_requirements.margin_derivation(assessment, verdict) for verdict in assessment.verdicts]
    return found


def system_json(assessment: Assessment, language: str) -> dict[str, Any]:
    data: dict[str, Any] = {}
    if assessment.verdicts:
        from lambdabook.reports.content.topics import requirements as system_requirements

        data |= {"passed": assessment.passed, "requirements": system_requirements.unit_json(assessment, language)}
    if has_structure(assessment):
        from lambdabook.reports.content.topics.structure import node_json

        data |= {"gamma": assessment.gamma, "gamma_life": assessment.gamma_life}
        data["structure"] = node_json(assessment, assessment.structure)
    return data | {key: topic.unit_json(assessment, language) for key, topic in topics(assessment).items()}
