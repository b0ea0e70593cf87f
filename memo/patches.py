"""Every patch of another package.

A shortcut only saves time. It is skipped if MEMO_PLAIN is set, or if what it patches is missing
or has another shape; the plain way then gives the same pages. The two overrides at the end are
guards, and so have no switch.
"""

import logging
import os
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from copy import copy
from importlib import import_module
from threading import RLock
from types import ModuleType
from typing import Any

_SHARED_SETTINGS = RLock()  # held while a setting of the whole process is changed


def _is_plain() -> bool:
    return os.environ.get("MEMO_PLAIN", "") not in ("", "0")


def _preload(package: str, stand_ins: Mapping[str, Any]) -> None:
    """Import a package while `stand_ins` take the place of some modules; None hides one.

    If the package cannot do without them, leave nothing of it, for a plain import to start over.
    """
    if _is_plain() or package in sys.modules:
        return
    replaced = {name: module for name, module in stand_ins.items() if name not in sys.modules}
    sys.modules.update(replaced)
    try:
        import_module(package)
    except (ModuleNotFoundError, OSError):  # no wider: Ctrl-C in an import may raise anything
        for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
            del sys.modules[name]
    finally:
        for name in replaced:
            del sys.modules[name]


class _Deferred(ModuleType):
    """A stand-in that imports the real module when it is first used."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get(self.__name__) is not self:
            return getattr(import_module(self.__name__), name)
        # While it stands in, it can give only a name that is known to be a function's.
        if name == "instantiateVariableFont":
            return lambda *args, **named: getattr(self, name)(*args, **named)
        raise ModuleNotFoundError(self.__name__)


def preload_pint() -> None:
    """Import pint without its optional packages, and without a search for its own version."""
    metadata = _Deferred("importlib.metadata")
    vars(metadata)["version"] = lambda package: "unknown"  # as pint says when it finds none
    hidden = dict.fromkeys(("numpy", "scipy", "babel", "uncertainties"))
    _preload("pint", hidden | {metadata.__name__: metadata})


def preload_weasyprint() -> None:
    """Import WeasyPrint without two slow steps.

    Parts of fontTools serve only a variable font, or a machine without HarfBuzz's subsetter, so
    they are deferred. On Linux, ctypes runs ldconfig, gcc and ld for each name of a library that
    is not a file's, so the names are tried only as files.
    """
    import ctypes.util

    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        modules = ("fontTools.subset", "fontTools.varLib.instancer")
        _preload("weasyprint", {name: _Deferred(name) for name in modules})
    finally:
        ctypes.util.find_library = search


def narrow_default_styles(page: Any) -> None:
    """Cut WeasyPrint's own style sheet down, for a page of our markup and styles.

    Its rules that name no tag are tried on every element, and give each six styles for markers
    and footnotes. Of ours, only links and lists need any.
    """
    if _is_plain():
        return
    with suppress(AttributeError, TypeError):
        sheets = [copy(sheet) for sheet in page._ua_stylesheets()]
        for sheet in sheets:
            sheet.matcher = matcher = copy(sheet.matcher)
            by_tag, others = matcher.lower_local_name_selectors, matcher.other_selectors
            needy = {tag: by_tag.get(tag, []) + others for tag in ("a", "ul", "ol", "li")}
            matcher.lower_local_name_selectors, matcher.other_selectors = by_tag | needy, []
        page._ua_stylesheets = lambda *args, **named: sheets


@contextmanager
def truncated_images(allowed: bool) -> Iterator[None]:
    """Set Pillow's switch for a while, and give the calling program its own setting back."""
    from PIL import ImageFile

    with _SHARED_SETTINGS:
        before, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, allowed
        try:
            yield
        finally:
            ImageFile.LOAD_TRUNCATED_IMAGES = before


@contextmanager
def overheard(name: str, least: int, hear: Callable[[logging.LogRecord], None]) -> Iterator[None]:
    """Take a logger's records from that level up, however the calling program set up logging.

    A handler would not do: a level, a filter or `logging.disable` stops a record before it.
    """
    with _SHARED_SETTINGS:
        attributes = vars(logging.getLogger(name))
        attributes.update(isEnabledFor=lambda level: level >= least, handle=hear)
        try:
            yield
        finally:
            del attributes["isEnabledFor"], attributes["handle"]
