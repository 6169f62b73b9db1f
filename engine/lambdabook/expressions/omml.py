"""A formula as a Word equation (OMML), translated from its MathML so that both have the same brackets and order."""

from html import escape
from xml.etree.ElementTree import Element, fromstring

_SCRIPTS = {"msub": ("sSub", "e", "sub"), "msup": ("sSup", "e", "sup"), "mfrac": ("f", "num", "den")}
_FONT = '<w:rPr><w:rFonts w:ascii="{0}" w:hAnsi="{0}"/></w:rPr>'
_SIGNS = _FONT.format("Cambria Math")
_UPRIGHT = '<m:rPr><m:sty m:val="p"/></m:rPr>' + _SIGNS
_WORDS = "<m:rPr><m:nor/></m:rPr>" + _FONT.format("Times New Roman")


def to_omml(mathml: str) -> str:
    """What the functions of `mathml` return, as one `m:oMath`. The document declares the prefixes `m` and `w`."""
    return _tag("oMath", _translate(fromstring(f"<math>{mathml}</math>")))


def _tag(name: str, *inside: str) -> str:
    return f"<m:{name}>{''.join(inside)}</m:{name}>"


def _value(name: str, value: str) -> str:
    return f'<m:{name} m:val="{escape(value)}"/>'


def _run(element: Element) -> str:
    text = element.text or ""
    letter = element.tag == "mi" and len(text) == 1 and text.isalpha() and not element.get("mathvariant")
    if element.tag == "mn" or (letter and text.isascii()):
        look = _SIGNS
    elif letter or (element.tag == "mo" and text not in "∈,/"):
        look = _UPRIGHT
    else:
        look = _WORDS  # or LibreOffice would read `in` and `%` as commands of its own
    return _tag("r", look, f'<m:t xml:space="preserve">{escape(text, quote=False)}</m:t>')


def _fenced(opening: str, inside: list[Element], closing: str) -> str:
    fences = _tag("dPr", _value("begChr", opening), _value("endChr", closing))
    return _tag("d", fences, _tag("e", *map(_translate, inside)))


def _large_operator(head: Element, body: list[Element]) -> str:
    sign, lower, upper = head
    limits = _value("limLoc", "subSup" if sign.text == "∫" else "undOvr")
    properties = _tag("naryPr", _value("chr", sign.text or ""), limits)
    parts = _tag("sub", _translate(lower)), _tag("sup", _translate(upper)), _tag("e", *map(_translate, body))
    return _tag("nary", properties, *parts)


def _cases(table: Element) -> str:
    column = _tag("mcPr", _value("count", str(len(table[0]))), _value("mcJc", "left"))
    rows = (_tag("mr", *(_tag("e", _translate(cell)) for cell in row)) for row in table)
    return _tag("m", _tag("mPr", _tag("mcs", _tag("mc", column))), *rows)


def _translate(element: Element) -> str:
    children = list(element)
    if not children:
        return _run(element)
    if element.tag in _SCRIPTS:
        name, *roles = _SCRIPTS[element.tag]
        return _tag(name, *(_tag(role, _translate(child)) for role, child in zip(roles, children, strict=True)))
    if element.tag == "msqrt":
        return _tag("rad", _tag("radPr", _value("degHide", "1")), "<m:deg/>", _tag("e", *map(_translate, children)))
    if element.tag == "mtable":
        return _cases(element)
    first, last = children[0], children[-1]
    if first.tag == "munderover":
        return _large_operator(first, children[1:])
    if first.get("stretchy"):
        return _fenced(first.text or "", children[1:-1], last.text or "")
    if last.tag == "mtable":
        return _fenced("{", [last], "")
    return "".join(map(_translate, children))
