"""How much time and memory it takes to refuse oversized and hostile files."""

import zlib
from base64 import urlsafe_b64encode
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

import wavelane
from scripts.benchmarks.instances import in_new_process, peak_megabytes, timed
from wavelane.cli.table import Cell, table
from wavelane.formats.spreadsheet import xlsx_bytes

_NEARLY_THE_LIMIT = 19_000_000


def _filled(start: str, repeated: str, end: str = "") -> bytes:
    return (start + repeated * (_NEARLY_THE_LIMIT // len(repeated)) + end).encode()


def _workbook(sheet_data: bytes) -> bytes:
    packed = BytesIO()
    with (
        ZipFile(BytesIO(xlsx_bytes({"Sheet": [["A"]]}))) as plain,
        ZipFile(packed, "w", ZIP_DEFLATED) as changed,
    ):
        for name in plain.namelist():
            changed.writestr(name, plain.read(name).replace(b"<sheetData>", b"<sheetData>" + sheet_data))
    return packed.getvalue()


def _link(data: bytes) -> bytes:
    return b"https://example.org/#v1." + urlsafe_b64encode(zlib.compress(data))


_ENTITIES = "".join(f'<!ENTITY e{level} "{f"&e{level - 1};" * 10}">' for level in range(1, 12))
_CASES: dict[str, Callable[[], bytes]] = {
    "a file of 100 MB": lambda: b"A,B,1\n" * 17_000_000,
    "too many rows": lambda: _filled("", "A,B,1\n"),
    "too many links": lambda: b"from,to\n" + b"Aachen,Berlin\n" * 200_000,
    "too many demands": lambda: b"from,to,lightpaths\n" + b"Aachen,Berlin,1\n" * 209_000,
    "one endless row": lambda: _filled("", "1,"),
    "too large a matrix": lambda: (b"1," * 2999 + b"1\n") * 3000,
    "too many links in a matrix": lambda: (b"1," * 999 + b"1\n") * 1000,
    "too many JSON nodes": lambda: b'{"links":[],"nodes":[' + b'{"id":1234},' * 399_000 + b"{}]}",
    "a flood of JSON lists": lambda: _filled("[", "[],", "[]]"),
    "deep JSON": lambda: b"[" * 1_000_000,
    "deep XML": lambda: b"<graphml>" + b"<a>" * 800_000,
    "deep GML": lambda: _filled("graph [ ", "a [ "),
    "a flood of GML": lambda: _filled("graph [ ", "a 1 "),
    "too many GraphML nodes": lambda: _filled("<graphml><graph>", '<node id="a-rather-long-id"/>'),
    "too many SNDlib demands": lambda: b"NODES (\n)\nDEMANDS (\n" + b"D ( A B ) 1 1 UNLIMITED\n" * 400_000,
    "XML entities": lambda: f'<!DOCTYPE g [<!ENTITY e0 "x">{_ENTITIES}]><graphml>&e11;</graphml>'.encode(),
    "a bomb in a link": lambda: _link(b" " * 500_000_000),
    "too many records in a link": lambda: _link(
        _filled('{"scenario":{"nodes":{"$":{"name":[', "0,", "0]}}}}")
    ),
    "a bomb in a workbook": lambda: _workbook(b" " * 500_000_000),
    "a far cell in a workbook": lambda: _workbook(b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
    "too many workbook rows": lambda: _workbook(b"<row><c><v>1</v></c></row>" * 450_000),
}


def _refuse(path: Path) -> list[Cell]:
    def attempt() -> str:
        try:
            wavelane.load(path)
        except wavelane.InputError as error:
            return str(error).removeprefix(f"{path}: ")[:70]
        return "ACCEPTED"

    message, seconds = timed(attempt)
    return [seconds, peak_megabytes(), message]


def main() -> None:
    rows = []
    with TemporaryDirectory() as folder:
        for name, make in _CASES.items():
            (path := Path(folder, "input")).write_bytes(make())
            rows.append([name, *in_new_process(_refuse, path)])
    print(table(("Input", "Seconds", "Peak MB", "Message"), rows))


if __name__ == "__main__":
    main()
