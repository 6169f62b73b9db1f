"""The ZIP of a Word file, with its styles. It holds no dates, so the same content gives the same bytes."""

import io
import zipfile
from html import escape
from typing import NamedTuple

from lambdabook.reports.formats.docx.markup import tag, twips

WIDTH = 175
"""Of the text on an A4 sheet, in mm."""

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_NAMESPACES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:m="{_SCHEMAS}/officeDocument/2006/math" '
    f'xmlns:r="{_RELATIONS}" xmlns:wp="{_SCHEMAS}/drawingml/2006/wordprocessingDrawing" '
    f'xmlns:a="{_SCHEMAS}/drawingml/2006/main" xmlns:pic="{_SCHEMAS}/drawingml/2006/picture" '
    'xmlns:v="urn:schemas-microsoft-com:vml"'
)
_ROOTS = {"header": "hdr", "footer": "ftr"}
_EMU_PER_MM = 36000
_FONT = tag("rFonts", **dict.fromkeys(["ascii", "hAnsi", "cs"], "Times New Roman"))


class _Style(NamedTuple):
    """The size and the spaces are in points."""

    size: float
    alignment: str = "left"
    before: int = 0
    after: int = 0
    indented: bool = False
    bold: bool = False
    keeps: bool = False
    """It stays on the page of the next paragraph."""


_STYLES = {
    "Normal": _Style(12, "left", 0, 3, indented=True),
    "Body Text": _Style(12, "both", 3, 3, indented=True),
    "Alert": _Style(12, "both", 3, 3, indented=True, bold=True),
    "Note": _Style(10, "left", 2, 2, indented=True),
    "Title": _Style(18, "center", 6, 6, bold=True),
    "Subtitle": _Style(14, "center", 6, 6),
    "Heading 1": _Style(14, "left", 12, 6, indented=True, bold=True, keeps=True),
    "Heading 2": _Style(12, "left", 8, 4, indented=True, bold=True, keeps=True),
    "Appendix": _Style(14, "center", 0, 8, bold=True, keeps=True),
    "Contents": _Style(12, "left", 0, 2),
    "Caption": _Style(11, "left", 6, 3, keeps=True),
    "Picture": _Style(12, "center", 8, 0, keeps=True),
    "Picture Title": _Style(11, "center", 3, 6),
    "Equation": _Style(12, "center", 2, 2),
    "Where": _Style(11),
    "Cell": _Style(10, "left", 1, 1),
    "Small Cell": _Style(8, "left", 1, 1),
    "Stamp": _Style(8, "center"),
    "Gap": _Style(3),
    "Footer": _Style(9, "center"),
}


def _style(name: str, style: _Style, indent: float) -> str:
    level = {"Heading 1": 0, "Heading 2": 1, "Appendix": 0}.get(name)
    layout = [
        tag("keepNext") if style.keeps else "",
        tag("widowControl"),
        tag("spacing", before=style.before * 20, after=style.after * 20),
        tag("ind", firstLine=twips(indent) if style.indented else 0),
        tag("jc", val=style.alignment if indent else style.alignment.replace("both", "left")),
        "" if level is None else tag("outlineLvl", val=level),
    ]
    look = tag("rPr", _FONT, tag("b") if style.bold else "", tag("sz", val=round(style.size * 2)))
    inside = tag("name", val=name), tag("qFormat"), tag("pPr", *layout), look
    return tag("style", *inside, type="paragraph", default=int(name == "Normal"), styleId=name.replace(" ", ""))


def _relationships(links: list[tuple[str, str]]) -> str:
    listed = (f'<Relationship Id="rId{at}" Type="{kind}" Target="{path}"/>' for at, (kind, path) in enumerate(links, 1))
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(listed)}</Relationships>'


class Package:
    def __init__(self, title: str, language: str, indent: float) -> None:
        """`language` is a tag such as `ru-RU`, and `indent` that of a paragraph's first line, in mm."""
        self._files: dict[str, str | bytes] = {}
        self._links: list[tuple[str, str]] = []
        self._types = {
            "word/document.xml": f"{_WORD}.document.main+xml",
            "docProps/core.xml": "application/vnd.openxmlformats-package.core-properties+xml",
        }
        self._files["docProps/core.xml"] = (
            f'<cp:coreProperties xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" '
            f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{escape(title[:255])}</dc:title></cp:coreProperties>'
        )
        defaults = tag("docDefaults", tag("rPrDefault", tag("rPr", _FONT, tag("lang", val=language))))
        self._add("styles", defaults + "".join(_style(name, style, indent) for name, style in _STYLES.items()))
        mode = tag("compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15)
        # Word fills in the pages of the contents only if it is asked to.
        self._add("settings", tag("updateFields") + tag("compat", mode))

    def _link(self, kind: str, name: str, content: str | bytes, media_type: str) -> str:
        self._files[f"word/{name}"], self._types[f"word/{name}"] = content, media_type
        self._links.append((f"{_RELATIONS}/{kind}", name))
        return f"rId{len(self._links)}"

    def _add(self, kind: str, inside: str) -> str:
        root, number = _ROOTS.get(kind, kind), len(self._links) if kind in _ROOTS else ""
        content = f"<w:{root} {_NAMESPACES}>{inside}</w:{root}>"
        return self._link(kind, f"{kind}{number}.xml", content, f"{_WORD}.{kind}+xml")

    def section(self, *sheets: tuple[str, str], footer: float) -> str:
        """Each sheet is a header and a footer. Of two, the second is for the first page. `footer` is its distance."""
        references = [
            f'<w:{kind}Reference w:type="{page}" r:id="{self._add(kind, content)}"/>'
            for page, sheet in zip(("default", "first"), sheets, strict=False)
            for kind, content in zip(_ROOTS, sheet, strict=True)
        ]
        margins = {"top": 15, "right": 10, "bottom": 20, "left": 25, "header": 5, "footer": footer, "gutter": 0}
        page = tag("pgSz", w=twips(210), h=twips(297)) + tag("pgMar", **{k: twips(v) for k, v in margins.items()})
        return tag("sectPr", *references, page, tag("titlePg") if len(sheets) > 1 else "")

    def picture(self, png: bytes, description: str, width: float) -> str:
        """A run with the picture, at most `width` mm wide, and no taller than fits on a sheet."""
        across, down = int.from_bytes(png[16:20]), int.from_bytes(png[20:24])
        scale = min(width / across, WIDTH / across, 200 / down) * _EMU_PER_MM
        size, number = f'cx="{round(across * scale)}" cy="{round(down * scale)}"', len(self._links)
        link = self._link("image", f"media/image{number}.png", png, "image/png")
        name = f'id="{number}" name="image{number}.png"'
        return (
            f'<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {name} descr="{escape(description)}"/>'
            f'<a:graphic><a:graphicData uri="{_SCHEMAS}/drawingml/2006/picture"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{link}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def pack(self, body: str) -> bytes:
        types = "".join(f'<Override PartName="/{name}" ContentType="{kind}"/>' for name, kind in self._types.items())
        core = f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties", "docProps/core.xml"
        files = {
            "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
            f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
            "_rels/.rels": _relationships([(f"{_RELATIONS}/officeDocument", "word/document.xml"), core]),
            "word/document.xml": f"<w:document {_NAMESPACES}><w:body>{body}</w:body></w:document>",
            "word/_rels/document.xml.rels": _relationships(self._links),
            **self._files,
        }
        packed, declaration = io.BytesIO(), '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
        with zipfile.ZipFile(packed, "w") as archive:
            for name, content in files.items():
                member = zipfile.ZipInfo(name)
                member.create_system = 0
                data = content if isinstance(content, bytes) else declaration + content
                archive.writestr(member, data, zipfile.ZIP_DEFLATED)
        return packed.getvalue()
