"""`verify`: recompute a saved result and name what differs."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from lambdabook.api.evaluation import evaluate
from lambdabook.audit.verification import Verification, verification
from lambdabook.bom.parts_list import ReadOptions
from lambdabook.handbook.handbook import PathLike

__all__ = ["Verification", "verify"]


def verify(result: PathLike, *, handbook_dirs: Iterable[PathLike] = ()) -> Verification:
    """Repeat the run that a JSON result records. `handbook_dirs` take the place of the recorded ones."""
    return verification(result, handbook_dirs, _rerun)


def _rerun(
    file: Path, settings: dict[str, str], folders: list[Path], overrides: list[Path], reading: ReadOptions, lang: str
) -> dict[str, Any]:
    return evaluate(file, settings, handbook_dirs=folders, overrides=overrides, reading=reading).to_dict(lang)
