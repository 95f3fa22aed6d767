"""The real server, in a real browser."""

from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 800}

expect.set_options(timeout=30_000)


@pytest.fixture
def open_page(chromium):
    """A script's error, or anything that the security policy blocks, fails the test."""
    contexts, complaints = [], []

    def opened(address, **options):
        contexts.append(chromium.new_context(**options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("console", lambda m: "Security Policy" in m.text and complaints.append(m.text))
        page.goto(address)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert complaints == []


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).first.click()


def test_a_wrong_answer_a_hint_a_right_answer_and_a_restart(
    start_server, open_page, cantilever_answers
):
    server, address = start_server("--shared")
    page = open_page(address)
    page.get_by_role("link", name="Beams").click()
    moment, _ = cantilever_answers(page.locator(".statement").text_content())
    part = page.locator("#part-0")
    field = part.get_by_role("textbox")

    field.fill("-36,5 kNm")
    expect(part).to_contain_text("Read as −36.5 kN·m")
    field.fill(f"{-moment:.4g}")
    press(part, "Check")
    expect(part.locator(".feedback")).to_contain_text("Not right: sign")
    press(page.locator("#part-1"), "Hint")
    expect(page.locator("#part-1 .steps > li")).to_have_count(1)
    field.fill(f"{moment:.4g}")
    field.press("Enter")
    expect(part).to_contain_text("Correct")

    server.kill()
    server.wait()
    page.locator("#answer-1").fill("5")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    start_server("--shared", port=urlsplit(address).port)
    page.reload()
    expect(part).to_contain_text("Correct")
    page.goto(address)
    expect(page.locator(".topic", has_text="Beams")).to_contain_text("7%")  # 40% of 0.7 × 2/8
    expect(open_page(address).locator(".topic", has_text="Beams")).to_contain_text("Not started")


def test_a_problem_can_be_done_by_keyboard_alone(start_server, open_page):
    page = open_page(start_server()[1])

    def tab_to(target):
        for _ in range(20):
            page.keyboard.press("Tab")
            if target.evaluate("element => element === document.activeElement"):
                return
        pytest.fail(f"Tab never reaches {target}")

    tab_to(page.get_by_role("link", name="Stress", exact=True))
    page.keyboard.press("Enter")
    page.wait_for_url("**/problems/**")
    tab_to(page.locator("#answer-0"))
    for typed, following in (("36.5", "#answer-1"), ("146", "#answer-2-A")):
        page.keyboard.type(f"{typed}\n")
        expect(page.locator(following)).to_be_focused()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#part-3")).to_be_focused()
    for name in ("Compare with the model", "Yes"):
        tab_to(page.get_by_role("button", name=name))
        page.keyboard.press("Enter")
        expect(page.locator("#work[aria-busy]")).to_have_count(0)
    expect(page.locator("#closing")).to_contain_text("8 of 8 marks")


def test_a_timed_set_hands_itself_in(start_server, open_page):
    page = open_page(start_server()[1] + "sets/new?topic=stress")
    page.clock.install()
    page.get_by_label("Problems").fill("1")
    press(page, "Start the clock")
    page.locator("#answer-0").fill("36.5")
    page.clock.fast_forward("04:01")
    expect(page.locator(".figures")).to_contain_text("2 of 8")


@pytest.mark.parametrize(("theme", "viewport"), [("light", DESKTOP), ("dark", PHONE)])
def test_every_page_passes_axe_and_fits_the_screen(start_server, open_page, theme, viewport):
    address = start_server()[1]
    page = open_page(address, color_scheme=theme, viewport=viewport)

    def scan(sign):
        expect(page.locator("main")).to_contain_text(sign)
        violations = Axe().run(page).response["violations"]
        assert [(v["id"], v["nodes"][0]["html"]) for v in violations] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]

    page.goto(f"{address}problems/hanger?seed=1")
    page.locator("#answer-0").fill("73")
    page.locator("#answer-1").fill("292")
    page.get_by_role("radio", name="It stays elastic").check(force=True)
    for name, sign in (("Check", "Right method"), ("Hint", "alike"), ("Next hint", "gives away")):
        press(page, name)
        expect(page.locator("main")).to_contain_text(sign)
    scan("Correct")
    page.goto(f"{address}problems/tip-load?seed=1")
    press(page, "Full solution")
    scan("Did yours agree?")
    page.goto(f"{address}sets/new")
    scan("Sit a timed set")
    for name, sign in (("Start the clock", "left"), ("Finish", "Ready"), ("Hand in", "Score")):
        press(page, name)
        scan(sign)
    page.goto(address)
    scan("Recent problems")
    page.goto(f"{address}problems/missing?seed=1")
    scan("No such question")


def test_the_chosen_theme_is_kept(start_server, open_page):
    page = open_page(start_server()[1], color_scheme="light")
    press(page, "Dark theme")
    page.reload()
    expect(page.locator("html")).to_have_css("color-scheme", "dark")
