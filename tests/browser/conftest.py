"""A real browser against a live server. A script error or a broken Content-Security-Policy fails the test."""

import os
import shutil

import pytest
from django.conf import settings
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=20_000)

FLAGS = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
FIREFOX = os.environ.get("VEDETTE_FIREFOX")
# Tests may use the clipboard, and a download opens no panel that would take the keys.
FIREFOX_PREFERENCES = {"dom.events.testing.asyncClipboard": True, "browser.download.alwaysOpenPanel": False}


@pytest.fixture(scope="session")
def browser():
    names = [os.environ.get("VEDETTE_CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"]
    executable = next(filter(None, map(shutil.which, [FIREFOX] if FIREFOX else names)), None)
    if executable is None:
        missing = f"{FIREFOX} is not on PATH" if FIREFOX else "Chromium is not on PATH or in VEDETTE_CHROMIUM"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(missing)
    # Playwright runs an event loop in this thread, which Django takes for asynchronous code.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"
    with sync_playwright() as playwright:
        if FIREFOX:
            # This channel drives an ordinary Firefox, by WebDriver BiDi.
            yield playwright.firefox.launch(
                channel="moz-firefox", executable_path=executable, firefox_user_prefs=FIREFOX_PREFERENCES
            )
        else:
            yield playwright.chromium.launch(executable_path=executable, args=FLAGS)


def _waiting_for_autofocus(page):
    """A browser applies autofocus with the first frame, which may come after the load that `goto` waits for."""
    goto = page.goto

    def goto_and_draw(*arguments, **options):
        response = goto(*arguments, **options)
        page.evaluate("() => new Promise(drawn => requestAnimationFrame(drawn))")
        return response

    page.goto = goto_and_draw
    return page


@pytest.fixture
def page_of(browser, live_server, client_of):
    """Opens a tab for a user (None: nobody is signed in). Relative addresses go to the live server."""
    contexts, faults = [], []

    def open_page(user, language="en", **options):
        options = {"viewport": {"width": 1440, "height": 900}, "locale": f"{language}-CA", **options}
        context = browser.new_context(base_url=live_server.url, **options)
        context.set_default_timeout(20_000)
        contexts.append(context)
        if user is not None:
            name = settings.SESSION_COOKIE_NAME
            context.add_cookies([{"name": name, "value": client_of(user).cookies[name].value, "url": live_server.url}])
        context.on("weberror", lambda error: faults.append(error.error.stack))
        context.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        return _waiting_for_autofocus(context.new_page())

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
