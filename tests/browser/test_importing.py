import openpyxl
from playwright.sync_api import expect

import wavelane
from tests.browser.driver import shown_summary, wait_for_state
from tests.formats.samples import GRAPHML
from wavelane.formats.spreadsheet import xlsx_bytes

DROP = """files => {
  const dataTransfer = new DataTransfer();
  for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def drop(page, files):
    page.evaluate(DROP, [[name, list(data)] for name, data in files.items()])
    return page.get_by_role("dialog")


def accept(page):
    page.get_by_role("dialog").get_by_role("button", name="Open", exact=True).click()
    wait_for_state(page, "ready")


def test_a_network_and_a_semicolon_csv_are_previewed_and_planned(page):
    page.get_by_label("Example").select_option("nsfnet")
    expect(page.get_by_test_id("hops")).to_have_text("195")
    dialog = drop(page, {"demands.csv": b"From;To;Gbps\r\nA;C;25,5\r\n", "net.graphml": GRAPHML.encode()})
    expect(dialog).to_contain_text("Folded 1 pair of opposite arcs")
    dialog.get_by_label("Channel capacity").fill("0")
    expect(dialog.get_by_role("alert")).to_contain_text("capacity: must be a number above 0")
    dialog.get_by_label("Channel capacity").fill("5")
    expect(dialog).to_contain_text("3 nodes · 2 links · 6 lightpaths")
    assert shown_summary(page)["hops"] == 195
    accept(page)
    assert shown_summary(page) == {"wavelengths": 6, "hops": 12, "converters": 0}

    drop(page, {"wrong.csv": b"from;to;lightpaths\nA;B;1\nA;Q;1\n"})
    expect(page.get_by_role("alert")).to_contain_text("wrong.csv: line 3: there is no node 'Q'")
    assert shown_summary(page)["hops"] == 12

    expect(drop(page, {"book.xlsx": xlsx_bytes({"Sheet": [["B", "C", 2]]})})).to_contain_text(
        "traffic for the open network"
    )
    accept(page)
    assert shown_summary(page) == {"wavelengths": 2, "hops": 2, "converters": 0}


def test_other_tools_formats_are_saved(page, tmp_path):
    page.get_by_label("Example").select_option("star")
    expect(page.get_by_test_id("hops")).to_have_text("6")
    wait_for_state(page, "ready")

    def save(label):
        if not page.get_by_role("dialog").count():
            page.get_by_role("button", name="Export").click()
        with page.expect_download() as download:
            page.get_by_role("dialog").get_by_role("button", name=label).click()
        download.value.save_as(path := tmp_path / download.value.suggested_filename)
        return path

    assert wavelane.load(save("GraphML")) == wavelane.load("star")
    assert openpyxl.load_workbook(save("XLSX"))["Lightpaths"].max_row == 4
    page.keyboard.press("Escape")


def test_a_gallery_network_shows_its_source_and_terms(page):
    page.get_by_label("Example").select_option(label="polska")
    expect(page.get_by_text("ZIB Academic License").first).to_be_visible()
    wait_for_state(page, "ready")
    assert shown_summary(page)["wavelengths"] > 0
