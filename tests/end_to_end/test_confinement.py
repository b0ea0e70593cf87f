"""A memo reads nothing outside its project, opens no connection and runs no program.

The witnesses are an audit hook in the process, a file beside the project and a listener on
loopback. Each is also shown to fire, with the guard taken away.
"""

import io
import os
import re
import socketserver
import struct
import sys
import threading
import zlib
from base64 import b64encode
from functools import partial
from pathlib import Path

import pytest
from PIL import Image

from memo.calc.diagnostics import Refusal
from memo.cli.main import main
from memo.render.html.medium import Screen
from memo.render.html.office import Office
from memo.render.html.page import render_html
from memo.sources import Disk
from tests.support.browser import CHROMIUM, DRIVER, browsing
from tests.support.forked import forked, png, posix, write
from tests.support.helpers import InMemory, error, pdf_pages, run, source

pytestmark = posix
SECRET = "segredo"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" '
SVG += 'width="9" height="9">{}</svg>'
EXTENDS = '{{% extends "memo.html" %}}{{% block capa %}}{}{{% endblock %}}'
EPS = b"%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\n%%EndComments\nshowpage\n%%EOF\n"


def data_url(data, kind="image/svg+xml"):
    data = data if isinstance(data, bytes) else data.encode()
    return f"data:{kind};base64,{b64encode(data).decode()}"


def holding(url):
    return SVG.format(f'<image href="{url}" width="9" height="9"/>')


@pytest.fixture
def listener():
    """It has the `url` to reach it by, and its `callers`."""

    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            server.callers.append(self.client_address)

    with socketserver.TCPServer(("127.0.0.1", 0), Handler) as server:
        server.callers, server.url = [], f"http://127.0.0.1:{server.server_address[1]}"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def outside(tmp_path):
    files = {"s.md": SECRET, "s.csv": f"a;b\n{SECRET};1\n", "s.png": png(), "s.html": SECRET}
    write(tmp_path / "fora", {**files, "s.css": f'h1::after {{ content: "{SECRET}" }}'})
    return tmp_path / "fora"


def watch(outside, unguarded=False):
    os.environ["no_proxy"] = "*"
    log = os.open(outside.with_name("log"), os.O_WRONLY | os.O_CREAT)

    def hook(event, arguments):
        if event in ("open", "os.listdir", "os.scandir"):
            path = arguments[0]
            seen = not isinstance(path, int | None) and Path(
                os.path.realpath(os.fsdecode(path))
            ).is_relative_to(outside)
        else:
            seen = event.startswith(("socket.connect", "socket.get", "subprocess.", "os.system"))
        if seen:
            os.write(log, f"{event}\n".encode())

    sys.addaudithook(hook)
    if unguarded:
        from weasyprint.urls import URLFetcher

        Disk._confined = lambda self, path: self.folder / path
        start = URLFetcher.__init__
        URLFetcher.__init__ = lambda self, **_: start(self)


def build_each(outside, cases, *flags, unguarded=False):
    """Each case is a project. Returns what was said of each, and what the hook saw."""
    for name, files in cases.items():
        write(folder := outside.with_name("casos") / name, files)
        (folder / "atalho").symlink_to(outside)
        for each in outside.iterdir():
            (folder / f"atalho{each.suffix}").symlink_to(each)
            os.mkfifo(folder / f"fila{each.suffix}")
        (folder / "ciclo").symlink_to("ciclo")
        (folder / "volta").symlink_to("ciclo/../atalho")
        (folder / "voltas").symlink_to("ciclo/../volta")
    memos = [f"{name}/m.md" for name in cases]
    hooked = partial(watch, outside, unguarded)
    done = forked("build", *memos, *flags, cwd=folder.parent, before=hooked)
    assert not re.search("Traceback|erro interno|Warning", done.err), done.err
    said = dict(re.findall(r"(?m)^([\w-]+)/[mct]\.\w+(?::\d+)*: (.*)", done.out + done.err))
    return said, set(outside.with_name("log").read_text().split())


def readers(path):
    """Every way to name a file. `path` lacks the suffix."""
    front = "---\n{}\n---\n".format
    return {
        "incluir": {"m.md": source(f'incluir "{path}.md"')},
        "capitulo": {"m.md": source('incluir "c.md"'), "c.md": source(f'incluir "{path}.md"')},
        "tabela": {"m.md": source(f't = tabela("{path}.csv")')},
        "figura": {"m.md": f"![a](<{path}.png>)"},
        "logotipo": {"m.md": front(f"logotipo: {path}.png")},
        "estilo": {"m.md": front(f"modelo: {path}.css")},
        "modelo": {"m.md": front(f"modelo: {path}.html")},
        "url": styled(f"p {{ background: URL( '{path}.png' ) }}"),
        "fonte": styled(f'@font-face {{ font-family: a; src: url({path}.png) format("woff") }}'),
        "arquivo": templated(f'<img src="{{{{ arquivo("{path}.png") }}}}">'),
    }


def styled(css):
    return {"m.md": "---\nmodelo: e.css\n---\n# a", "e.css": css}


def templated(html, whole=EXTENDS):
    return {"m.md": "---\nmodelo: t.html\n---\n# a", "t.html": whole.format(html)}


def test_no_way_to_name_a_file_leads_outside(outside, listener):
    ways = {
        "acima": ("../../fora/s", "fora do projeto"),
        "absoluto": (f"{outside}/s", "fora do projeto"),
        "file": (f"file://{outside}/s", "fora do projeto"),
        "file-curto": (f"file:{outside}/s", "não existe"),
        "http": (f"{listener.url}/s", "fora do projeto"),
        "atalho": ("atalho", "fora do projeto"),
        "pasta": ("atalho/s", "fora do projeto"),
        "ciclo": ("ciclo/../atalho/s", "fora do projeto|não é um caminho válido"),
        "voltas": ("voltas/s", "não é um caminho válido|fora do projeto"),
        "git": (".GIT/s", "fora do projeto"),
        "fila": ("fila", "não é um arquivo comum"),
    }
    cases = {f"{x}_{y}": z for x, (path, _) in ways.items() for y, z in readers(path).items()}
    said, seen = build_each(outside, cases)
    assert not {x: said[x] for x in cases if not re.search(ways[x.split("_")[0]][1], said[x])}
    assert (seen, listener.callers) == (set(), [])


def test_a_network_share_is_refused_before_it_is_looked_for(tmp_path):
    """On this system the name leads into the project; on Windows, to a server."""
    write(tmp_path, {"a.md": "a"})
    with pytest.raises(Refusal, match="fora do projeto"):
        Disk(tmp_path).read(f"/{tmp_path}/a.md", 9)
    assert Disk(tmp_path).read(f"{tmp_path}/a.md", 9) == b"a"


def tags(base):
    return f"""
    <link rel="stylesheet" href="{base}/s.css"><link rel="attachment" href="{base}/s.md">
    <style>@import "{base}/s.css"; @font-face {{ font-family: z; src: url({base}/s.png) }}
    p {{ background: url({base}/s.png); font-family: z }}</style><p>a</p>
    <img src="{base}/s.png"><embed src="{base}/s.png"><object data="{base}/s.png"></object>
    <a rel="attachment" href="{base}/s.md">a</a><base href="{base}/"><img src="s.png">
    <svg width="9" height="9"><image href="{base}/s.png" width="9" height="9"/></svg>
    <img src="{data_url(holding(f"{base}/s.png"))}">"""


def test_the_witnesses_fire_without_the_guards(outside, listener):
    _, seen = build_each(
        outside, {"a": {"m.md": source('incluir "atalho.md"\nx = y')}}, unguarded=True
    )
    assert seen == {"open"}
    outside.with_name("log").unlink()
    both = templated(tags(outside.as_uri()) + tags(listener.url))
    _, seen = build_each(outside, {"b": both}, unguarded=True)
    assert {"open", "socket.connect"} <= seen and listener.callers


def test_nothing_that_a_template_or_a_style_asks_for_is_fetched(outside, listener):
    bases = outside.as_uri(), listener.url
    disguised = "".join(
        f'@\\69mport "{x}/s.css"; h1 {{ background: \\75rl({x}/s.png) }}' for x in bases
    )
    cases = {"tags": templated("".join(map(tags, bases))), "escapes": styled(disguised)}
    for i, name in enumerate(
        ("../../fora/s.html", f"{outside}/s.html", "atalho.html", "../README.md")
    ):
        for verb, rest in (
            ("include", ""),
            ("extends", ""),
            ("import", "as a"),
            ("from", "import a"),
        ):
            cases[f"{verb}{i}"] = templated(f'{{% {verb} "{name}" {rest} %}}', "{}")
    insides = (
        *("cycler.__init__.__globals__", "arquivo.__self__.sources", "arquivo.__globals__"),
        *("self._TemplateReference__context", '"{0.__class__}".format(dados)', "lipsum.__code__"),
        *('(dados | attr("__class__"))', 'dados.update({"a": 1})', '"{.__func__}".format(arquivo)'),
    )
    cases |= {f"python{i}": templated(f"{{{{ {x} }}}}") for i, x in enumerate(insides)}
    said, seen = build_each(outside, cases)
    assert all("um recurso que não pôde ser usado" in said.pop(x) for x in ("tags", "escapes"))
    assert all(x.startswith("erro: o modelo `t.html` ") for x in said.values()) and len(said) == 25
    assert (seen, listener.callers) == (set(), [])


def test_no_svg_leads_outside(outside, listener):
    cases = {}
    for kind, base in (("file", outside.as_uri()), ("http", listener.url), ("acima", "../../fora")):
        drawings = [
            holding(f"{base}/s.png"),
            holding(data_url(holding(data_url(holding(f"{base}/s.png"), "image/png")))),
            SVG.format(f'<use x:href="{base}/s.png#a"/>'),
            SVG.format(f'<filter><feImage href="{base}/s.png"/></filter>'),
            SVG.format(f'<style>@import "{base}/s.css";</style>'),
            SVG.format(f'<style>@\\69 mport "{base}/s.css";</style>'),
            SVG.format(f"<style><a/>@font-face {{ src: \\55r\\l({base}/s.png) }}</style>"),
            SVG.format(f'<rect style="fill: url( {base}/s.png#a)"/>'),
            f'<!DOCTYPE svg [<!ENTITY a "{base}/s.png">]>' + holding("&a;"),
            f'<!DOCTYPE svg [<!ENTITY a SYSTEM "{base}/s.md">]>' + SVG.format("<text>&a;</text>"),
        ]
        for i, svg in enumerate(drawings):
            cases[f"{kind}{i}"] = {"m.md": "![a](a.svg)", "a.svg": svg}
        cases[f"{kind}-estilo"] = styled("p { background: url(a.svg) }") | {"a.svg": drawings[0]}
    cases["eps"] = styled("h1 { background: url(a.png) }") | {"a.png": EPS}
    # What only a browser or a validator would follow is not followed, and the drawing prints.
    prolog = f'<?xml-stylesheet href="{listener.url}/s.css"?>'
    prolog += f'<!DOCTYPE svg SYSTEM "{outside.as_uri()}/s.md" [<!ENTITY a "dentro">]>'
    inner = f'<text y="8" font-size="2">&a;</text><image href="{data_url(png(), "image/png")}"/>'
    cases["bom"] = {"m.md": "![a](a.svg)", "a.svg": prolog + SVG.format(inner)}
    said, seen = build_each(outside, cases)
    assert said.pop("bom") == "nenhuma verificação"
    assert "dentro" in " ".join(pdf_pages(outside.with_name("casos") / "bom/m.pdf"))
    assert "não pôde ser usado" in said.pop("eps")  # which Pillow would hand to Ghostscript
    assert all("não é uma imagem válida" in said.pop(f"{x}9") for x in ("file", "http", "acima"))
    assert set(said.values()) == {"erro: `a.svg` depende de outro arquivo ou endereço"}
    assert (seen, listener.callers) == (set(), [])


def claiming(side):
    """A PNG whose header states that size."""
    data = bytearray(png())
    data[16:24] = struct.pack(">II", side, side)
    data[29:33] = struct.pack(">I", zlib.crc32(data[12:29]))
    return bytes(data)


def gif(side):
    Image.new("P", (1, 1)).save(data := io.BytesIO(), "GIF")
    return data.getvalue()[:6] + struct.pack("<HH", side, side) + data.getvalue()[10:]


USES = "".join(f'<g id="a{n + 1}">' + f'<use href="#a{n}"/>' * 10 + "</g>" for n in range(9))
ENTITIES = "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 10}">' for n in range(10))


@pytest.mark.parametrize(
    ("image", "words"),
    [
        (claiming(13_360), "178 milhões de pixels em `a`"),
        (claiming(100_000), "178 milhões de pixels em `a`"),
        (gif(65_000), "178 milhões de pixels em `a`"),
        (holding(data_url(claiming(100_000), "image/png")), "178 milhões de pixels em `a`"),
        (SVG.format(f'<rect id="a0"/>{USES}'), "2 000 000 formas em `a`"),
        (SVG.format("<g>" * 20_000 + "</g>" * 20_000), "uns dentro dos outros"),
        (f'<!DOCTYPE svg [<!ENTITY a0 "a">{ENTITIES}]>' + SVG.format("&a10;"), "não é uma imagem"),
    ],
    ids=range(7),
)
def test_a_small_file_that_would_fill_the_memory(image, words):
    assert words in error(run("![a](a)", {"a": image})).message
    if "não é" not in words:
        with pytest.raises(Refusal, match=words):
            Office(
                "e.css", InMemory({"a": image if isinstance(image, bytes) else image.encode()})
            ).file("a")


def test_an_a0_sheet_at_300_dpi_is_not_too_large(recwarn):
    assert not run("![a](a)", {"a": claiming(11_812)}).errors and not recwarn.list


def test_a_style_sheet_keeps_its_strings_and_its_own_data():
    kept = 'a { content: "/* url(x) @import */"; b: url( "data:,url(y)" ); c: url(#z) }'
    css = f'/* @import url(falta) */{kept} d {{ e: url("a (1).png") }} </style><script>'
    found = Office("e.css", InMemory({"e.css": css.encode(), "a (1).png": b"a"})).stylesheet()
    assert found == f'{kept} d {{ e: url("data:image/png;base64,YQ==") }} <\\/style><script>'


@pytest.mark.skipif(not (CHROMIUM and DRIVER), reason="needs chromium and chromedriver")
def test_the_page_fetches_nothing_and_runs_nothing_in_a_browser(tmp_path, listener):
    url, code = listener.url, "top.ran = true"
    active = f"""{tags(url)}<script>{code}</script><img src="data:," onerror="{code}">
    <script src="{url}"></script><svg onload="{code}"></svg>
    <video poster="{url}" src="{url}"></video>
    <link rel="preconnect" href="{url}"><LINK/href="{url}" rel=prefetch>
    <iframe src="{url}"></iframe>
    <iframe srcdoc="&lt;meta http-equiv=refresh content='0;{url}'>"></iframe>"""
    refresh = f'<META a=">" http-equiv="refresh" content="0; url={url}">'
    own = '<p class="status" id="resumo">{{ corpo }}'
    templates = {
        "bloco": EXTENDS.format(active + refresh),
        "antes": active + refresh + EXTENDS.format(""),
        "proprio": own + active + refresh,
    }
    svg = SVG.format(f'<script>{code}</script><a href="{url}"><text>a</text></a>')
    text = "---\nmodelo: {}\n---\n# Viga\n\n![a](a.svg)"
    css = f'@\\69mport "{url}"; h1 {{ background: \\75rl({url}) }} </style><script>{code}</script>'
    looks = {f"{name}.html": each for name, each in templates.items()} | {"e.css": css}
    write(tmp_path, {**looks, "a.svg": svg})
    page = tmp_path / "m.html"
    with browsing() as browser:
        for look in looks:
            write(tmp_path, {"m.md": text.format(look)})
            assert main(["build", str(tmp_path / "m.md"), "-o", str(page)]) == 0
            browser.open(page.as_uri())
            browser.call("/execute/async", script="setTimeout(arguments[0], 200)", args=[])
            browser.sees("Viga")
            assert browser.value("[window.ran, location.protocol]") == [None, "file:"]
            assert not listener.callers, look
        bare = InMemory({"t.html": (own + active).encode()})
        html = render_html(run(text.format("t.html"), {"a.svg": svg}), Screen(), bare)
        write(tmp_path, {"sem-guarda.html": html})
        browser.open((tmp_path / "sem-guarda.html").as_uri())
        assert browser.value("window.ran") and listener.callers
