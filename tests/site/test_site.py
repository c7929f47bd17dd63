"""The site, opened from disk in headless Chromium."""

import json
import re
import shutil
from random import Random

import networkx
import pytest
from support import KGSPECTRA, parameters, require_system, run

import sage_kgspectra as kg
from sage_kgspectra.storage.store import Store

PAIRS = [
    (3, 3),
    (3, 4),
    (3, 8),
    (3, 12),
    (3, 13),
    (3, 16),
    (4, 4),
    (4, 8),
    (4, 6),
    (6, 7),
    (7, 7),
    (9, 7),
    (10, 7),
    (8, 12),
    (20, 16),
]
HOSTILE = """</script><script>document.title = "taken"</script><img src=x onerror="document.title='taken'">"""
PHONE = 360

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    mine = kg.KGGraph(networkx.LCF_graph(16, [5, -5], 8), provenance=kg.Provenance(HOSTILE, {"note": HOSTILE}))
    Store(folder / "store").add_graphs([mine])
    pairs = [f"{k},{g}" for k, g in [*PAIRS, (3, 6)]]
    result = run(*KGSPECTRA, "site", folder / "my site", *pairs, "--store", folder / "store")
    assert result.returncode == 0, result.stderr
    return folder / "my site"


@pytest.fixture(scope="module")
def browser():
    from selenium import webdriver

    require_system(shutil.which("chromium") and shutil.which("chromedriver"), "Chromium with its driver")
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--disable-background-networking"):
        options.add_argument(flag)
    options.add_experimental_option("mobileEmulation", {"deviceMetrics": {"width": PHONE, "height": 740}})
    options.set_capability("goog:loggingPrefs", {"performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver"))) as driver:
        yield driver


def ask(browser, *numbers):
    from selenium.webdriver.support.wait import WebDriverWait

    for name, number in zip("kgn", numbers, strict=True):
        field = browser.find_element("name", name)
        field.clear()
        field.send_keys(str(number) + "\n" * (name == "n"))
    return WebDriverWait(browser, 60, 0.02).until(lambda _: browser.find_element("id", "answer").text)


def test_the_box(site, browser):
    browser.get((site / "index.html").as_uri())
    answer = ask(browser, 3, 8, 32)
    assert "order 32: impossible" in answer and "kgspectra prove 3 8 32" in answer
    browser.find_element("link text", "[Mer]").click()
    assert "Meringer" in browser.find_element("css selector", ":target + dd").text
    browser.get((site / "pairs" / "3-8.html").as_uri())
    assert f"order {10**30 + 1}: impossible" in ask(browser, 3, 8, 10**30 + 1)
    assert "order 200: open" in ask(browser, 6, 7, 200)
    assert "kgspectra spectrum 50 5 --why 7" in ask(browser, 50, 5, 7)
    assert "whole numbers" in ask(browser, 3, 8, "<b>")
    assert "order 288: exists" in ask(browser, 6, 7, 288)
    browser.find_element("link text", "Picture and download").click()
    assert "SAT solver" in browser.find_element("class name", "evidence").text


@pytest.mark.parametrize(("k", "g"), PAIRS)
def test_the_box_agrees_with_the_package(site, browser, k, g):
    browser.get((site / "index.html").as_uri())
    ask(browser, k, g, 1)
    known, random = kg.spectrum(k, g), Random(0)
    ends = [end for status in ("exists", "impossible") for run in known.runs(status) for end in run]
    ends = random.sample(ends, min(len(ends), 40)) + [known.all_from(), known.built_from(), kg.moore_bound(k, g)]
    orders = [int(n) + d for n in ends for d in range(-2, 3)]
    orders += [random.randrange(2 * known.built_from()) for _ in range(300)]
    orders += [
        1,
        2,
        532,
        100_002,
        10**7 + 2,
        10**40 + 1,
        *(random.randrange(3 * known.least_at_hand()) for _ in range(99)),
    ]
    script = "const [pair, k, ns] = arguments; return ns.map(n => verdict(answers[pair], BigInt(k), BigInt(n)))"
    replies = browser.execute_script(script, f"{k}-{g}", k, list(map(str, orders)))
    for n, reply in zip(orders, replies, strict=True):
        if reply is None:
            assert 10**7 < n < known.all_from()
        else:
            evidence = [[item.kind, item.statement, item.reference] for item in known.why(n).evidence]
            assert reply == [known.status(n), evidence], n


def test_pages_fit_a_phone_and_ask_for_nothing_outside(site, browser):
    browser.get_log("performance")
    for page in [
        "index",
        "references",
        "about",
        "proofs",
        "pairs/3-12",
        "pairs/20-16",
        "graphs/3-8-34",
        "graphs/3-12-152",
        "graphs/10-7-1560",
    ]:
        browser.get((site / f"{page}.html").as_uri())
        assert browser.execute_script("return document.documentElement.scrollWidth") <= PHONE, page
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    asked = [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]
    assert asked and all(url.startswith((site.as_uri(), "data:")) for url in asked)


def test_a_beaten_order_is_marked_without_colour(site, browser):
    browser.get((site / "index.html").as_uri())
    assert browser.find_element("css selector", "td:has(a[href='graphs/6-7-288.html'])").text == "★288\n294"
    assert browser.find_element("css selector", "td.behind").text.startswith("▽")
    browser.get((site / "graphs" / "6-7-288.html").as_uri())
    assert "smaller than the order 294" in browser.find_element("id", "place").text


def test_a_least_graph_that_is_not_stored_has_its_page(site, browser):
    browser.get((site / "pairs" / "3-8.html").as_uri())
    browser.find_element("link text", "30").click()
    assert browser.title == "The Tutte–Coxeter graph"
    assert "Automorphisms\n1440" in browser.find_element("id", "invariants").text


def test_an_answer_has_an_address(site, browser):
    from selenium.webdriver.support.wait import WebDriverWait

    browser.get((site / "index.html").as_uri())
    answer, address = ask(browser, 4, 6, 27), browser.current_url
    browser.get((site / "references.html").as_uri())
    assert browser.find_element("link text", "arXiv:2503.06466").get_attribute("href").endswith("org/abs/2503.06466")
    browser.get(address)
    assert WebDriverWait(browser, 60, 0.02).until(lambda _: browser.find_element("id", "answer").text) == answer


def test_back_leads_to_the_answer_before(site, browser):
    from selenium.webdriver.support.wait import WebDriverWait

    browser.get((site / "index.html").as_uri())
    first = ask(browser, 3, 8, "100,000")
    assert "order 100000: exists" in first and ask(browser, 3, 8, 32) != first
    for expected in (first, ""):
        browser.back()
        WebDriverWait(browser, 60, 0.02).until(
            lambda _, text=expected: browser.find_element("id", "answer").text == text
        )


def test_a_failed_request_is_no_missing_pair(site, browser):
    (script := site / "pairs" / "3-4.js").rename(hidden := site / "hidden")
    try:
        browser.get((site / "index.html").as_uri())
        assert "could not be loaded" in ask(browser, 3, 4, 6)
    finally:
        hidden.rename(script)
    assert "is not on this site" in ask(browser, 3, 5, 10)


@pytest.mark.parametrize(
    "case", [(3, 8, 32), (3, 13, 532), (3, 8, 100_002), (4, 4, 10**7 + 1), (50, 5, 7), (2000, 5, 7)], ids=str
)
def test_the_commands_that_the_box_offers_run(site, browser, cli, case):
    browser.get((site / "index.html").as_uri())
    commands = re.findall(r"kgspectra ([a-z0-9 -]+[a-z0-9])", ask(browser, *case))
    assert bool(commands) == (max(case[0], case[2] // 10**4) < 1000)
    for command in commands:
        status, output, _ = cli(*command.removesuffix(" --verified").split())
        assert status in (0, 1) and output, command


def test_what_the_pages_say_of_records_and_proofs(site):
    def text(page):
        return " ".join(re.sub("<[^>]*>", " ", (site / page).read_text()).split())

    assert "A smaller graph has been published" in text("graphs/7-7-596.html")
    assert "Singleton" not in text("pairs/3-8.html") + text("graphs/3-6-14.html")
    assert "The orders of a graph that is not bipartite" in text("pairs/3-8.html")
    assert re.search(r"\(3,8\) 32", text("proofs.html")) and "General Public License" in text("about.html")


def test_a_users_text_stays_text(site, browser):
    browser.get((site / "index.html").as_uri())
    assert HOSTILE in ask(browser, 3, 6, 16) and not browser.find_elements("tag name", "img")
    for page in ("pairs/3-6.html", "graphs/3-6-16.html"):
        browser.get((site / page).as_uri())
        assert HOSTILE in browser.find_element("tag name", "main").text
        assert browser.title != "taken" and not browser.find_elements("tag name", "img")


def test_every_link_leads_to_a_file(site):
    links = {
        (page.parent / link.partition("#")[0]).resolve()
        for page in site.rglob("*.html")
        for link in re.findall(r'(?:href|src)="(?!data:|https?:|#)([^"]+)"', page.read_text())
    }
    assert len(links) > 300 and all(link.is_file() for link in links)


def test_downloads_are_the_graphs(site):
    assert parameters(networkx.read_sparse6(site / "graphs" / "6-7-288.s6")) == (6, 7, 288)
    assert parameters(networkx.read_graph6(site / "graphs" / "3-12-126.g6")) == (3, 12, 126)
    assert list(map(repr, kg.read_graphs(site / "graphs" / "9-7-1104.g"))) == ["(9,7)-graph of order 1104"]


@pytest.mark.long
def test_the_whole_site(cli, tmp_path):
    assert cli("site", tmp_path / "site")[0] == 0
    assert sum(file.stat().st_size for file in (tmp_path / "site").rglob("*")) < 50 * 10**6
    rule = min((tmp_path / "site" / "graphs").glob("12-7-*.jsonl"))
    assert [f"12-7-{graph.order()}" for graph in kg.read_graphs(rule)] == [rule.stem]


def test_the_store_is_left_out_unless_asked_for(cli, tmp_path):
    kg.import_graphs([networkx.LCF_graph(1000, [5, -5], 500)])
    page = tmp_path / "site" / "graphs" / "3-6-1000.html"
    assert cli("site", tmp_path / "site", "3,6", "--with-store")[0] == 0 and page.exists()
    (tmp_path / "site" / "CNAME").write_text("mine")
    assert cli("site", tmp_path / "site", "3,6")[0] == 0 and not page.exists()
    assert (tmp_path / "site" / "CNAME").read_text() == "mine"


def test_another_folder_is_not_written_over(cli, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    status, _, message = cli("site", tmp_path, "3,5")
    assert status == 2 and "holds other files" in message and (tmp_path / "index.html").read_text() == "mine"
    assert cli("site", tmp_path / "index.html", "3,5")[0] == 2


@pytest.mark.parametrize("pair", ["1000,150", "3,1000", "999,1000"])
def test_orders_beyond_floating_point(pair, cli, tmp_path):
    assert cli("site", tmp_path / "site", pair)[0] == 0
    assert "about 10^" in (tmp_path / "site" / "pairs" / f"{pair.replace(',', '-')}.html").read_text()


def test_only_the_first_large_graphs_of_the_atlas_have_pages(monkeypatch):
    from sage_kgspectra.reports.records import Record
    from sage_kgspectra.site import exhibits

    known = kg.spectrum(4, 13)
    shown = exhibits.orders_shown(known, Record.of(known))
    monkeypatch.setattr(exhibits, "LARGER_ONES_SHOWN", 10**6)
    every = exhibits.orders_shown(known, Record.of(known))
    assert len(shown) <= 21 < len(every) and shown == every[: len(shown)]
