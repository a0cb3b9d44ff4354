"""xlsx and ods: typed cells, their formats, formulas and sheets."""

import io
from pathlib import Path
from zipfile import ZipFile

import pytest

from softran.errors import SoftranError

EXCEL = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
DATE, CODE, PERCENT, KRONER = range(1, 5)
STYLES = f"""<styleSheet {EXCEL}><numFmts><numFmt numFmtId="164" formatCode="0000"/>
<numFmt numFmtId="165" formatCode="[$kr-414]\\ #,##0.00"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/>
<xf numFmtId="164"/><xf numFmtId="9"/><xf numFmtId="165"/></cellXfs></styleSheet>"""
HEADINGS = ["Navn", "Født", "Postnummer", "Rabatt", "Kontingent", "Vekt (kg)", "Aktiv"]
FACTS = [
    *("Åse er et medlem.", "Åse er født 3. mai 1985.", "Åse har postnummer 0150.", "Åse har rabatt 7 prosent."),
    *("Åse har kontingent 1200 kroner.", "Åse har vekt 62,125 kg.", "Åse er aktiv."),
]


def zipped(members):
    data = io.BytesIO()
    with ZipFile(data, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return data.getvalue()


def excel_cell(place, cell):
    """A text, or the attributes and the content of any other cell."""
    attributes, content = ('t="inlineStr"', f"<is><t>{cell}</t></is>") if isinstance(cell, str) else cell
    return f'<c r="{place}" {attributes}>{content}</c>'


def xlsx(sheets, hidden=(), first_row=1):
    members = {"xl/styles.xml": STYLES}
    listed = related = ""
    for number, (name, rows) in enumerate(sheets.items(), 1):
        state = "hidden" if name in hidden else "visible"
        listed += f'<sheet name="{name}" sheetId="{number}" state="{state}" r:id="s{number}"/>'
        related += f'<Relationship Id="s{number}" Type="{RELATIONS}/worksheet" Target="worksheets/{number}.xml"/>'
        data = "".join(
            f'<row r="{at}">{"".join(excel_cell(f"{chr(65 + n)}{at}", cell) for n, cell in enumerate(row))}</row>'
            for at, row in enumerate(rows, first_row)
        )
        members[f"xl/worksheets/{number}.xml"] = f"<worksheet {EXCEL}><sheetData>{data}</sheetData></worksheet>"
    members["xl/workbook.xml"] = f'<workbook {EXCEL} xmlns:r="{RELATIONS}"><sheets>{listed}</sheets></workbook>'
    members["xl/_rels/workbook.xml.rels"] = f"<Relationships>{related}</Relationships>"
    document = f'<Relationship Id="w" Type="{RELATIONS}/officeDocument" Target="xl/workbook.xml"/>'
    return zipped({**members, "_rels/.rels": f"<Relationships>{document}</Relationships>"})


def ods_cell(cell):
    attributes, shown = ('office:value-type="string"', cell) if isinstance(cell, str) else cell
    return f"<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>"


def ods(rows):
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    gap = '<table:table-row table:number-rows-repeated="3"><table:table-cell/></table:table-row>'
    body = gap + "".join(f"<table:table-row>{''.join(map(ods_cell, row))}</table:table-row>" for row in rows)
    sheet = f'<office:spreadsheet><table:table table:name="Ark1">{body}</table:table></office:spreadsheet>'
    content = f"<office:document-content {spaces}><office:body>{sheet}</office:body></office:document-content>"
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content, "META-INF/manifest.xml": "<manifest/>"})


def test_excel_cells_are_read_as_they_are_shown(pupil):
    styled = [(f's="{style}"', f"<v>{value}</v>") for style, value in enumerate([31170, 150, 0.07, 1200], DATE)]
    row = ["Åse", *styled, ("", "<f>497/8</f><v>62.125</v>"), ('t="b"', "<v>1</v>")]
    pupil.learn(xlsx({"Ark1": [HEADINGS, row]}, first_row=3), "medlemmer.xlsx")
    assert pupil.facts() == FACTS


def test_open_document_cells_are_read_as_they_are_shown(pupil):
    row = [
        "Åse",
        ('office:value-type="date" office:date-value="1985-05-03"', "03.05.85"),
        ('office:value-type="float" office:value="150"', "0150"),
        ('office:value-type="percentage" office:value="0.07"', "7 %"),
        ('office:value-type="currency" office:currency="NOK" office:value="1200"', "kr 1 200"),
        ('office:value-type="float" office:value="62.125"', "62,1"),
        ('office:value-type="boolean" office:boolean-value="true"', "SANN"),
    ]
    pupil.learn(ods([HEADINGS, row]), "medlemmer.ods")
    assert pupil.facts() == FACTS


@pytest.mark.parametrize(
    ("cell", "cause"), [(("", "<f>1+1</f><v/>"), "ikke regnet ut"), (('t="e"', "<f>1/0</f><v>#DIV/0!</v>"), "#DIV/0!")]
)
def test_a_formula_without_a_value_is_a_fault(pupil, cell, cause):
    text = pupil.teach(xlsx({"Ark1": [["Navn", "Andel"], ["Åse", cell]]}, first_row=4), "medlemmer.xlsx").text
    assert text.startswith("medlemmer.xlsx, rad 5, kolonne B: ") and cause in text


def test_each_visible_sheet_is_a_table(pupil):
    sheets = {
        "Katter": [["Navn"], ["Pus"]],
        "Bergen": [["Navn"], ["Åse"]],
        "Hunder": [["Navn"], ["Pan"]],
        "Om": [["Laget av"], ["Kari"]],
    }
    text = pupil.learn(xlsx(sheets, hidden=["Hunder"]), "medlemmer.xlsx")
    assert pupil.facts() == ["Pus er en katt.", "Åse er et medlem."]
    assert "«Hunder» er skjult" in text and "«Om» handler om noe annet" in text


def test_a_sheet_that_would_fill_the_memory_is_refused(pupil):
    with pytest.raises(SoftranError, match="for stort"):
        pupil.teach(xlsx({"Ark1": [list("ABCDEFGHIJKLMNOPQRSTUVWXYZ")]}, first_row=1_000_000), "medlemmer.xlsx")


@pytest.mark.parametrize("file", ["brev.docx", "brev.odt", "brev.doc", "regnskap.xlsx"])
def test_what_is_no_workbook_says_so(pupil, file):
    data = (Path(__file__).parents[1] / "fixtures/documents" / file).read_bytes()
    with pytest.raises(SoftranError, match="ikke et regneark"):
        pupil.teach(data[:2000] if file.endswith("xlsx") else data, "medlemmer.xlsx")
