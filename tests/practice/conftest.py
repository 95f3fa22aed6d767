import html
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from unitload.practice.history import PATH_VARIABLE, Store
from unitload.practice.problems import problem_of
from unitload.practice.shelf import Shelf
from unitload.web.app import create_app
from unitload.web.visit import Site

BANK = Path(__file__).parent / "bank"


@pytest.fixture(autouse=True)
def history_file(tmp_path, monkeypatch):
    path = tmp_path / "données d'étude" / "history.sqlite3"
    monkeypatch.setenv(PATH_VARIABLE, str(path))
    return path


@pytest.fixture
def bank(tmp_path):
    return Path(shutil.copytree(BANK, tmp_path / "my questions"))


@pytest.fixture(scope="session")
def hanger():
    return problem_of(Shelf([BANK]).question("hanger"), "1")


@pytest.fixture
def store(history_file):
    opened = Store(history_file)
    yield opened
    opened.close()


@pytest.fixture
def cantilever_answers():
    """From the numbers that a student sees: -PL in kN m, and PL^3/3EI in mm."""

    def answers(text):
        found = re.search(r"is([\d.]+)mlong.*?=(\d+)kN.*?carries(\d+)kN", re.sub(r"\s", "", text))
        length, stiffness, load = map(float, found.groups())
        return -load * length, 1000 * load * length**3 / (3 * stiffness)

    return answers


class Clock:
    now = 1_800_000_000.0

    def __call__(self):
        return self.now


@pytest.fixture
def clock():
    return Clock()


class Student:
    """A browser without scripts."""

    def __init__(self, app):
        self.client = app.test_client()

    def open(self, address):
        return self._arrive(self.client.get(address, follow_redirects=True))

    def submit(self, address=None, **fields):
        hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="(\w+)"', self.html))
        data = hidden | {name.replace("_", "-"): value for name, value in fields.items()}
        return self._arrive(
            self.client.post(address or self.address, data=data, follow_redirects=True)
        )

    def _arrive(self, response):
        self.response, self.html = response, response.text
        self.status, self.address = response.status_code, response.request.full_path.rstrip("?")
        return " ".join(html.unescape(re.sub(r"<[^>]*>", "", self.html)).split())


@pytest.fixture
def make_student(bank, store, clock):
    def make(**options):
        return Student(create_app(Site(Shelf([bank]), store, clock=clock, **options)))

    return make


@pytest.fixture
def student(make_student):
    return make_student()


@pytest.fixture
def unitload():
    def run(*arguments, typed=""):
        return subprocess.run(
            [sys.executable, "-m", "unitload", *map(str, arguments)],
            input=typed,
            capture_output=True,
            encoding="utf-8",
            timeout=120,
        )

    return run


@pytest.fixture
def start_server(bank):
    """Starts `unitload serve` on the test bank, and gives its process and address."""
    processes = []

    def start(*options, port=0):
        command = [sys.executable, "-m", "unitload", "serve", "--bank", bank, "--port", str(port)]
        process = subprocess.Popen([*command, *options], stdout=subprocess.PIPE, encoding="utf-8")
        processes.append(process)
        return process, re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]

    yield start
    for process in processes:
        process.kill()
        process.communicate()


@pytest.fixture(scope="module")
def chromium():
    names = (os.environ.get("UNITLOAD_CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, (shutil.which(name) for name in names if name)), None)
    if path is None:
        message = (
            "The browser tests need Chromium. Install it (apt-get install chromium), "
            "or set UNITLOAD_CHROMIUM to its path."
        )
        (pytest.fail if os.environ.get("CI", "").lower() == "true" else pytest.skip)(message)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()
