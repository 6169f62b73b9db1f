"""What Excel takes in a formula. It "repairs" a workbook that has more, by dropping the formulas."""

import re

MAX_LENGTH = 8192
MAX_ROWS = 1_048_576
MAX_TEXT = 32_767
_MAX_NESTING, _MAX_ARGUMENTS, _MAX_QUOTED = 64, 255, 255
_PIECES = re.compile(r'"(?:[^"]|"")*"|[(){},]')


def fits(formula: str) -> bool:
    if len(formula) >= MAX_LENGTH or not formula.isprintable():
        return False
    if len(formula) < _MAX_QUOTED and formula.count("(") <= _MAX_NESTING:
        return True
    # How many more commas each open bracket has room for. An array has no limit of its own.
    room = [0]
    for piece in _PIECES.findall(formula):
        if piece in "({":
            room.append(_MAX_ARGUMENTS - 1 if piece == "(" else MAX_LENGTH)
        elif piece in ")}":
            room.pop()
        room[-1] -= piece == ","
        if room[-1] < 0 or len(room) - 1 > _MAX_NESTING or len(piece) - 2 > _MAX_QUOTED:
            return False
    return True
