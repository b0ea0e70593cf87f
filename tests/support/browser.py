"""Chromium, driven through chromedriver's own HTTP protocol."""

import http.client
import json
import os
import re
import shutil
import subprocess
import time
from contextlib import closing, contextmanager

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
DRIVER = shutil.which("chromedriver")
FLAGS = [
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--window-size=1000,800"),
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
]


class Browser:
    def __init__(self, port):
        self.port, self.session = port, "/session"
        options = {"goog:chromeOptions": {"binary": CHROMIUM, "args": FLAGS}}
        self.session += "/" + self.call("", capabilities={"alwaysMatch": options})["sessionId"]

    def call(self, path, method="POST", **body):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            connection.request(method, self.session + path, json.dumps(body))
            answer = connection.getresponse()
            value = json.load(answer)["value"]
        assert answer.status == 200, value
        return value

    def open(self, address):
        self.call("/url", url=address)

    def value(self, expression, *arguments):
        return self.call("/execute/sync", script=f"return {expression}", args=arguments)

    def until(self, expression, *arguments):
        deadline = time.monotonic() + 30
        while not self.value(expression, *arguments):
            assert time.monotonic() < deadline, (expression, arguments)
            time.sleep(0.01)

    def click(self, selector):
        (element,) = self.call("/element", using="css selector", value=selector).values()
        self.value(
            "document.querySelector(arguments[0]).scrollIntoView({block: 'center'})", selector
        )
        self.call(f"/element/{element}/click")

    def sees(self, text, present=True):
        self.until("document.body.innerText.includes(arguments[0]) == arguments[1]", text, present)


@contextmanager
def browsing():
    with subprocess.Popen([DRIVER, "--port=0"], stdout=subprocess.PIPE, text=True) as driver:
        try:
            said = (re.search(r"successfully on port (\d+)", line) for line in driver.stdout)
            browser = Browser(int(next(filter(None, said))[1]))
            try:
                yield browser
            finally:
                browser.call("", "DELETE")
        finally:
            driver.terminate()
