"""A first visit to the served page, in each browser, at the size of a laptop's screen."""

import re
import shutil
import subprocess
import sys

import pytest
from visiting import Visit


@pytest.fixture(scope="session")
def address():
    command = [sys.executable, "-m", "compliance", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        server.terminate()


@pytest.fixture(scope="session", params=["chromium", "firefox"])
def each_browser(request, playwright):
    if request.param == "chromium":
        yield request.getfixturevalue("browser")
        return
    firefox = shutil.which("firefox-esr") or shutil.which("firefox")
    assert firefox, "install Firefox to run the browser tests"
    launched = playwright.firefox.launch(channel="moz-firefox", executable_path=firefox)
    yield launched
    launched.close()


@pytest.fixture
def visit(each_browser, address, tmp_path):
    context = each_browser.new_context(viewport={"width": 1280, "height": 800})
    visit = Visit(context, address, tmp_path)
    yield visit
    context.close()
    assert visit.trouble == []
