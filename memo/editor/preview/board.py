"""Where the thread that calculates leaves the page for the threads that serve it."""

import os
from threading import Condition

from memo.editor.preview.page import State, compose


class Board:
    def __init__(self) -> None:
        self._news = Condition()
        self._looks = 0
        self.post(State(busy=True))

    def post(self, state: State) -> None:
        # Not a count, which a tab left open from an earlier server could take for its own.
        version = os.urandom(8).hex()
        page = compose(state, version)
        with self._news:
            self._version, self._page = version, page
            self._news.notify_all()

    def looked(self) -> None:
        """The files were looked at once more, and the page is what they gave."""
        with self._news:
            self._looks += 1
            self._news.notify_all()

    def current(self, patience: float) -> bytes:
        """The page, with whatever was saved before this call."""
        with self._news:
            due = self._looks + 2  # the look that is under way may have begun before the save
            self._news.wait_for(lambda: self._looks >= due, patience)
            return self._page

    def after(self, version: str, patience: float) -> bytes | None:
        """The page, as soon as it is not that version."""
        with self._news:
            changed = self._news.wait_for(lambda: self._version != version, patience)
            return self._page if changed else None
