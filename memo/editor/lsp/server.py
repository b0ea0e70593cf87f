"""The protocol: each message of the editor, handed to the part that answers it."""

import asyncio
import gc
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO, TypeVar

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from memo.calc.diagnostics import Refusal
from memo.editor.lsp.analysis import Analysis
from memo.editor.lsp.buffers import Buffer, path_of
from memo.editor.lsp.completion import complete, signature
from memo.editor.lsp.diagnostics import Publisher
from memo.editor.lsp.hints import hints
from memo.editor.lsp.hover import hover_text
from memo.editor.lsp.pointing import Pointed, definition, pointed_at
from memo.editor.lsp.positions import Positions
from memo.editor.lsp.workspace import Workspace
from memo.language.text import Source, decode
from memo.pipeline import deep_stack
from memo.version import __version__

_PATIENCE = 0.3  # seconds that a completion waits for a slow memo, before using its older names
T = TypeVar("T")


class Server(LanguageServer):
    def __init__(self) -> None:
        # Whole texts: pygls would apply a partial change to lines that it splits at a form feed.
        super().__init__("memo", __version__, types.TextDocumentSyncKind.Full)
        self.memos = Workspace(self._changed)
        self.publisher = Publisher(self.text_document_publish_diagnostics)
        self.was_shut_down = False

    def _changed(self, analysis: Analysis | None) -> None:
        self.publisher.update(self.memos.analyses, analysis, self.memos.buffers)
        offered = self.client_capabilities.workspace
        refreshes = offered and offered.inlay_hint and offered.inlay_hint.refresh_support
        # The editor asks again for the text that it changed, but not for those that depend on it.
        if refreshes and analysis and (analysis.context or analysis.diagnostics):
            self.workspace_inlay_hint_refresh(None)

    async def pointed(self, uri: str, position: types.Position) -> Pointed | None:
        if not (analysis := await self.memos.current(path := path_of(uri))):
            return None
        return pointed_at(analysis, path, *analysis.positions(path).place(position))

    async def while_typing(
        self,
        answer: Callable[[Analysis, Path, Source, Positions, types.Position], T],
        params: types.CompletionParams | types.SignatureHelpParams,
    ) -> T | None:
        memos, path = self.memos, path_of(params.text_document.uri)
        if not (buffer := memos.buffers.get(path)):
            return None
        with suppress(TimeoutError):
            await asyncio.wait_for(memos.current(path), _PATIENCE if memos.latest(path) else None)
        if not (analysis := memos.latest(path)):
            return None
        try:
            source = Source(path.name, decode(buffer.text.encode(errors="replace"), path.name))
        except Refusal:
            return None
        return answer(
            analysis, path, source, Positions(buffer.text, memos.encoding), params.position
        )


def _initialize(ls: Server, params: types.InitializeParams) -> None:
    encoding = ls.workspace.position_encoding or types.PositionEncodingKind.Utf16
    ls.memos.encoding = types.PositionEncodingKind(encoding).value


def _shutdown(ls: Server, params: None) -> None:
    ls.was_shut_down = True


def _did_open(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    document = params.text_document
    ls.memos.open(path_of(document.uri), Buffer(document.uri, document.text, document.version))


def _did_change(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    uri, version = params.text_document.uri, params.text_document.version
    ls.memos.edit(path_of(uri), Buffer(uri, ls.workspace.get_text_document(uri).source, version))


def _did_close(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    ls.memos.close(path_of(params.text_document.uri))


def _did_write(ls: Server, params: object) -> None:
    ls.memos.saved()


async def _inlay_hints(ls: Server, params: types.InlayHintParams) -> list[types.InlayHint] | None:
    analysis = await ls.memos.current(path := path_of(params.text_document.uri))
    return list(hints(analysis, path, params.range)) if analysis else None


async def _hover(ls: Server, params: types.HoverParams) -> types.Hover | None:
    pointed = await ls.pointed(params.text_document.uri, params.position)
    if not pointed or not (text := hover_text(pointed)):
        return None
    content = types.MarkupContent(types.MarkupKind.Markdown, text)
    return types.Hover(content, pointed.resolver.analysis.range(pointed.span))


async def _definition(ls: Server, params: types.DefinitionParams) -> types.Location | None:
    pointed = await ls.pointed(params.text_document.uri, params.position)
    if not pointed or not (found := definition(pointed)):
        return None
    analysis, top = pointed.resolver.analysis, types.Position(0, 0)
    if isinstance(found, Path):
        path, where = found, types.Range(top, top)
    else:
        path, where = analysis.path(found), analysis.range(found)
    buffer = ls.memos.buffers.get(path)
    return types.Location(buffer.uri if buffer else path.as_uri(), where)


async def _completion(ls: Server, params: types.CompletionParams) -> types.CompletionList:
    items = await ls.while_typing(complete, params)
    return types.CompletionList(is_incomplete=items is None, items=items or [])


async def _signature(ls: Server, params: types.SignatureHelpParams) -> types.SignatureHelp | None:
    offered: object = ls.client_capabilities.text_document
    for part in ("signature_help", "signature_information", "parameter_information"):
        offered = getattr(offered, part, None)
    offsets = bool(getattr(offered, "label_offset_support", False))
    return await ls.while_typing(partial(signature, by_offsets=offsets), params)


def serve(reading: BinaryIO, writing: BinaryIO) -> int:
    """Returns the exit status that the protocol asks for."""
    server = Server()
    feature = server.feature
    feature(types.INITIALIZE)(_initialize)
    feature(types.SHUTDOWN)(_shutdown)
    feature(types.TEXT_DOCUMENT_DID_OPEN)(_did_open)
    feature(types.TEXT_DOCUMENT_DID_CHANGE)(_did_change)
    feature(types.TEXT_DOCUMENT_DID_CLOSE)(_did_close)
    feature(types.TEXT_DOCUMENT_DID_SAVE)(_did_write)
    feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)(_did_write)
    feature(types.TEXT_DOCUMENT_INLAY_HINT)(_inlay_hints)
    feature(types.TEXT_DOCUMENT_HOVER)(_hover)
    feature(types.TEXT_DOCUMENT_DEFINITION)(_definition)
    feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions([".", '"']))(_completion)
    feature(types.TEXT_DOCUMENT_SIGNATURE_HELP, types.SignatureHelpOptions(["(", ";"]))(_signature)
    gc.freeze()  # the imports never die, and would be walked at every full collection
    try:
        with deep_stack():
            server.start_io(reading, writing)
    finally:
        server.memos.stop()
    return 0 if server.was_shut_down else 1
