"""The page's three flows, in headless Chromium against a real server."""

import csv
import json
import os
import re
import shutil
import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.api import ROOT
from tests.support.server import Server

pytestmark = pytest.mark.slow

EXAMPLES = ROOT / "examples/data"
HOSTILE = "<script>alert(1)</script><img src=x onerror=alert(2)>"


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not program:
        pytest.skip("Chromium is not installed.")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """With a private compound of a hostile name, at the index of the example's third peak."""
    with Server({"KOVATS_DATABASE_URL": f"sqlite:///{tmp_path_factory.mktemp('page')}/db"}) as running:
        key = running.new_key()
        running.secret = key["Authorization"].split()[1]
        for name, index in (("<script>", 990), (HOSTILE, 991)):
            running.call("/v1/catalog/compounds", {"name": name, "synonyms": [f"{name} too"]}, key)
            value = {"compound": name, "phase": "DB-5", "index": index, "note": HOSTILE}
            running.call("/v1/catalog/retention-indices", value, key)
        yield running


@pytest.fixture
def page(browser, server):
    """Fails a test in which the page throws, opens a dialog, breaks its policy or calls another host."""
    opened, faults = browser.new_page(), []
    opened.on("pageerror", faults.append)
    opened.on("dialog", faults.append)
    opened.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    opened.on("request", lambda sent: "//127.0.0.1:" in sent.url or faults.append(sent.url))
    opened.goto(server.url)
    yield opened
    assert opened.locator("main script, main img[src=x]").count() == 0
    opened.close()
    assert faults == []


def row_of(page, table, text):
    return page.get_by_role("region", name=table, exact=True).get_by_role("row").filter(has_text=text)


def enter(page, label, text):
    page.get_by_label(label).fill(text)
    page.keyboard.press("Enter")


def use_key(page, secret):
    enter(page, re.compile("^Key"), secret)


def run_shown_curl(page, panel, **environment):
    command = page.locator(f"#{panel} > .call pre").inner_text()
    environment = os.environ | environment | {"no_proxy": "127.0.0.1"}
    return json.loads(
        subprocess.run(["sh", "-c", command], cwd=EXAMPLES, env=environment, capture_output=True).stdout
    )


def open_example(page, view):
    page.get_by_role("link", name=view).click()
    page.get_by_role("button", name="Load the example").click()


def test_the_policy_allows_nothing_inline_or_foreign(server):
    policy = server.send("/").headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'")
    assert not re.search(r"unsafe|\*|http", policy)


def test_a_compound_shows_its_indices_with_sources_and_flags(page):
    enter(page, "CAS number", "67-64-1")
    expect(row_of(page, "Retention indices", "se-30")).to_contain_text(re.compile("530.*suspect.*appendix-4"))
    expect(page.locator("#compound")).to_contain_text("textbook on gas chromatography")
    assert run_shown_curl(page, "compound")["name"] == "Acetone"
    enter(page, "CAS number", "zzzzzz")
    expect(page.locator("#compounds")).to_contain_text("No compound matches.")
    expect(page.locator("#compound table")).to_have_count(0)


def test_phases_stand_side_by_side(page):
    enter(page, "trade names", "SE-30, OV-17, zzzzzz")
    expect(page.locator("#phases")).to_contain_text("No phase matches “zzzzzz”.")
    expect(row_of(page, "Phases", "SE-30").first.get_by_role("cell")).to_contain_text(
        ["SE-30", "50", "300", "15", "53", "44", "64", "41"]
    )
    expect(row_of(page, "Phases", "OV-17").first).to_contain_text("119")


def test_a_key_shows_private_compounds_whose_names_stay_text(page, server):
    enter(page, "CAS number", "<script>")
    expect(page.locator("#compounds > .call")).to_contain_text("curl")
    expect(page.locator("#compounds .choices")).to_have_count(0)
    use_key(page, "wrong")
    expect(page.locator("#compounds").get_by_role("alert")).to_contain_text("The key is unknown or revoked")
    use_key(page, server.secret)
    expect(page.locator("#compound h3")).to_have_text("<script>")
    page.get_by_role("button", name=HOSTILE).click()
    expect(row_of(page, "Retention indices", "991")).to_contain_text(HOSTILE)
    assert server.secret not in page.locator("main").inner_text()
    assert run_shown_curl(page, "compound", KEY=server.secret)["name"] == HOSTILE
    open_example(page, "Identify peaks")
    expect(row_of(page, "Peaks", "5.130")).to_contain_text(HOSTILE)
    expect(page.locator(".labels")).to_contain_text("990 <script>??")


def test_the_example_is_analysed_and_downloads(page):
    open_example(page, "Identify peaks")
    expect(row_of(page, "Peaks", "4.178")).to_contain_text(re.compile(r"934\.0.*alpha-Pinene.*18\.00"))
    expect(page.get_by_role("region", name="Ladder")).to_contain_text(re.compile(r"C9.*C16.*3\.600.*16\.300"))
    expect(page.locator(".area")).to_have_count(12)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    rows = list(csv.DictReader(download.value.path().read_text().splitlines()))
    assert (download.value.suggested_filename, rows[0]["candidates.compound.name"]) == (
        "synthetic_oil-peaks.csv",
        "alpha-Pinene",
    )
    assert len(run_shown_curl(page, "analyze")["peaks"]) == 12


def test_the_chromatogram_zooms_by_keyboard_and_by_mouse(page):
    open_example(page, "Identify peaks")
    chart = page.locator(".chromatogram")

    def expect_view(text):
        expect(chart).to_have_attribute("aria-label", re.compile(text))

    expect_view("from 3.000 to 17.000 min, with 12 peaks")
    for key, view in (("+", "6.500 to 13.500"), ("ArrowRight", "7.900 to 14.900"), ("0", "3.000 to 17.000")):
        chart.press(key)
        expect_view(view)
    axis = chart.locator("svg").get_attribute("viewBox").split()
    left, width = float(axis[0]), float(axis[2])
    chart.drag_to(
        chart,
        source_position={"x": left + width * 4.9 / 14, "y": 300},
        target_position={"x": left + width * 6 / 14, "y": 300},
    )
    expect_view(r"from 7\.[89]\d+ to [89]\.\d+ min, with 3 peaks")
    page.get_by_role("button", name="15.98").click()
    expect_view("with 1 peaks")


def test_dropped_files_need_an_anchor_and_the_api_says_so(page):
    page.get_by_role("link", name="Identify peaks").click()
    for zone, name in enumerate(("lemon_oil.csv", "alkanes.csv")):
        make = "([name, text]) => { const t = new DataTransfer(); t.items.add(new File([text], name)); return t; }"
        dropped = page.evaluate_handle(make, [name, (EXAMPLES / name).read_text()])
        page.locator(".drop").nth(zone).dispatch_event("drop", {"dataTransfer": dropped})
    page.get_by_label("Index formula").select_option("linear")
    enter(page, "Phase, for", "DB-5")
    expect(page.get_by_role("alert")).to_contain_text("Give anchor_carbon_number and anchor_time")
    page.get_by_label("Anchor carbon").fill("9")
    enter(page, "Anchor time", "5.0")
    expect(row_of(page, "Peaks", "934.9")).to_contain_text("alpha-Pinene")
    expect(page.locator(".stick")).to_have_count(4)
    page.get_by_text("More options").click()
    page.get_by_label("other options").fill("max_candidates=1\n extrapolat = true")
    enter(page, "Anchor time", "5.0")
    expect(page.get_by_role("alert")).to_contain_text("Did you mean 'extrapolate'?")
    page.get_by_label("other options").fill("decimal_mark=point")
    enter(page, "Anchor time", "5.0")
    expect(page.locator(".stick")).to_have_count(4)
    page.get_by_label("Anchor time").fill("5.1")
    expect(page.locator("#analyze table")).to_have_count(0)


def test_progress_shows_while_the_service_works(page):
    held = []
    page.route("**/analyze", lambda route: held.append(route))
    with page.expect_request("**/analyze"):
        open_example(page, "Identify peaks")
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.wait_for_timeout(50)
    held[0].abort()
    expect(page.get_by_role("alert")).to_contain_text("The service did not answer")


def calibrate(page, table):
    page.get_by_role("link", name="Calibrate").click()
    page.get_by_label("Paste columns").fill(table)
    page.get_by_role("button", name="Calibrate").press("Enter")


@pytest.mark.parametrize(
    "table",
    [
        "Name\tAmount\tResponse\na\t1\t12.5\nb\t2\t22.5\nc\t3\t32.5\n<script>'s\t\t17.5\n",
        "Area;Conc. (mg/L);Sample\r\n12,5;1;a\r\n22,5;2;b\r\n32,5;3;c\r\n\r\n17;;x\r\n18,0;;x\r\n",
        'Sample amount,Area,Notes,\n1,12.5,a,\n2,22.5,b,\n3,32.5,c,\n,17.5,"1,8-cineole",',
        "1,12.5\n2,22.5\n3,32.5\n,17.5",
    ],
)
def test_a_pasted_table_gives_the_curve_and_the_amounts(page, table):
    calibrate(page, table)
    expect(row_of(page, "Amounts", "ok")).to_contain_text("1.5000")
    page.locator(".plot img").evaluate("image => image.decode()")
    assert run_shown_curl(page, "calibrate")["coefficients"] == pytest.approx([2.5, 10])


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("1\t1,200\n2\t2,400", "decimals or thousands"),
        ("1\t850\n2\t1.700\n4\t3.400", "decimals or thousands"),
        ("0.5\t950\n1\t1,900", "Remove the thousands marks"),
        ("1\t10\n2\tn.a.", "Line 2: “n.a.” is not a plain number"),
        ("1,5,10,2\n2,5,20,4", "two or three columns"),
        ("ppm\tInj 1\tInj 2\n10\t101\t103\n20\t205\t201", "Head the columns"),
        ("10\t101\t103\n20\t205\t201", "The first of three columns holds numbers"),
        ("Conc\tArea\tISTD Area\n10\t101\t99\n20\t205\t98", "Head the columns"),
        ("mg/L\tArea\tRT\n10\t101\t3.1\n20\t205\t3.2", "Head the columns"),
        ("Fläche\tKonzentration\n101\t10\n205\t20", "Head the columns"),
        ("10 ppm\t1 010\n20\t2050\n50\t4980", "Line 1: “10 ppm” is not a plain number"),
        ("Std 10 101\nStd 20 205\nSample 30 300", "Spaces can part only two columns"),
        ("a\t10\t101\n\t\t103\nb\t20\t205", "Line 2: Give a standard's amount"),
        ("1 30\n2 20\n3 10", "The responses do not rise with the amount"),
    ],
)
def test_a_doubtful_table_is_refused(page, table, words):
    calibrate(page, table)
    expect(page.get_by_role("alert")).to_contain_text(words)


def test_no_view_is_wider_than_a_phone(page):
    page.set_viewport_size({"width": 340, "height": 700})
    enter(page, "CAS number", "pyridine")
    for view, shown in ((None, "#compound table"), ("Identify peaks", ".trace"), ("Calibrate", ".plot img")):
        if view:
            open_example(page, view)
        expect(page.locator(shown)).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_the_page_opens_where_a_key_is_required(api_with):
    client = api_with(require_key=True).client
    for path in ("/", "/static/main.js", "/static/examples/synthetic_oil.csv"):
        with client.get(path) as response:
            assert response.status_code == 200
