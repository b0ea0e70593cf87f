"""Issued PDFs: the same bytes, their attachments, and `memo verify`."""

import datetime
import hashlib
import io
import json
import os
import shutil
import subprocess
from dataclasses import replace

import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import NameObject, NumberObject, TextStringObject, read_object

import memo
from memo.calc.diagnostics import Refusal
from memo.record.document import Detail
from memo.review.issued import issuing, verifying
from memo.review.issued.bundle import Bundle, read_issue
from memo.review.issued.extracting import extract
from memo.review.issued.pdf_reader import Pdf
from tests.support.gits import git
from tests.support.helpers import ROOT, command, pdf_pages

pytestmark = pytest.mark.slow

MEMO = """---
titulo: Viga
modelo: ../comum/estilo.css
---

![figura](figura.jpg)

Sem ressalvas: `calc n = 350` e `calc N = -41 kN`.

```calc
incluir "../comum/ação.md"
L = soma(coluna(tabela("vãos.csv"); "L"))
M = q * L^2 / 8 -> kN.m
verificar M <= 40 kN.m
```
"""


def picture():
    Image.new("CMYK", (8, 8), (0, 200, 0, 0)).save(out := io.BytesIO(), "JPEG")
    return out.getvalue()


FILES = {
    "obra/v.md": MEMO.encode(),
    "obra/vãos.csv": "Vão;L (m)\r\nA;2\r\nB;4\r\n".encode("cp1252"),
    "obra/figura.jpg": picture(),
    "comum/ação.md": b"`calc q = 8,5 kN/m`\n",
    "comum/estilo.css": b"h1 { color: #036 }",
}


def project(folder, files=FILES):
    (folder / ".git").mkdir(parents=True)
    for name, data in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(data)
    return folder / "obra/v.md"


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    source = project(tmp_path_factory.mktemp("emitido"))
    assert memo.build(source)["ok"]
    return source.with_suffix(".pdf")


def verified(office, data):
    if isinstance(data, PdfWriter):
        data.write(out := io.BytesIO())
        data = out.getvalue()
    office.write({"x.pdf": data})
    status, text, _ = office.memo("verify", "x.pdf", "--json")
    found = json.loads(text)
    assert status == (0 if found["ok"] else 1), found
    return found


def verdicts(found):
    return tuple(found[key]["ok"] for key in ("sources", "results", "pages"))


def reattach(writer, files):
    for each in writer.attachment_list:
        if each.name in files:
            each.pdf_object["/EF"]["/F"].set_data(files[each.name])
    return writer


def test_the_same_bytes_in_another_folder_process_and_time(issued, tmp_path):
    source = project(tmp_path / "outra pasta")
    os.utime(source, (0, 0))
    environment = {
        **os.environ,
        "PYTHONHASHSEED": "7",
        "TZ": "Asia/Tokyo",
        "SOURCE_DATE_EPOCH": "9",
    }
    assert command("build", "outra pasta", "--html", cwd=tmp_path, env=environment).returncode == 0
    assert source.with_suffix(".pdf").read_bytes() == issued.read_bytes()


def test_it_carries_its_sources_and_prints_their_fingerprint(issued):
    reader = PdfReader(issued)
    attached = {name: data for name, (data,) in reader.attachments.items()}
    results = issued.with_name("v.resultados.txt").read_bytes()
    manifest = json.loads(attached.pop("memo.json"))
    expected = {name.replace("obra/", "memoria/"): data for name, data in FILES.items()}
    assert attached == {**expected, "memoria/v.resultados.txt": results}

    def digest(data):
        return hashlib.sha256(data).hexdigest()

    read = {name.replace("obra/", "").replace("comum", "../comum"): x for name, x in FILES.items()}
    read["vãos.csv"] = "Vão;L (m)\nA;2\nB;4\n".encode()
    lines = [digest(read.pop("v.md")), digest(results)]
    lines += [f"{digest(read[name])} {name}" for name in sorted(read)]
    assert manifest["fingerprint"] == (whole := digest("\n".join(lines).encode()))
    _, *pages = pdf_pages(issued)
    assert all(f"memo {memo.__version__} · {whole[:12]}" in page for page in pages)
    assert whole in pages[-1]


def test_a_character_that_no_font_has_prints_as_its_code(office):
    office.write({"m.md": "Sem fonte: \U000f0001."})
    assert office.memo("build", "m.md")[0] == 0
    assert "Sem fonte: [U+F0001]." in " ".join(pdf_pages("m.pdf"))


def test_what_pdf_a_3_asks_of_it(issued):
    reader = PdfReader(issued)
    root, xmp = reader.root_object, reader.xmp_metadata
    assert (xmp.pdfaid_part, xmp.pdfaid_conformance) == ("3", "B")
    assert root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1" and "/ID" in reader.trailer
    assert sorted(x["/AFRelationship"] for x in root["/AF"]) == ["/Data"] * 2 + ["/Source"] * 5
    drawn = (x.get_object() for x in reader.pages[0]["/Resources"]["/XObject"].values())
    (image,) = (x for x in drawn if x["/Subtype"] == "/Image")
    assert image["/ColorSpace"] == "/DeviceRGB" and "/Interpolate" not in image


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_verapdf_finds_it_conformant(issued):
    line = ["verapdf", "--flavour", "3b", "--format", "text", "-v", issued]
    assert subprocess.run(line, capture_output=True, text=True).stdout.startswith("PASS")


def test_verify_and_extract(issued, office):
    status, text, _ = office.memo("verify", issued, "--extract")
    assert status == 0 and "confere com as suas fontes" in text and "são idênticas" in text
    assert (office.folder / "v-fontes/comum/ação.md").read_bytes() == FILES["comum/ação.md"]
    assert "rode git init em v-fontes" in text
    git("init", "-q", "v-fontes")
    assert office.memo("build", "v-fontes/memoria/v.md")[0] == 0
    assert (office.folder / "v-fontes/memoria/v.pdf").read_bytes() == issued.read_bytes()
    office.write({"v-fontes/memoria/v.md": "o meu trabalho"})
    status, _, said = office.memo("verify", issued, "--extract", "v-fontes")
    assert status == 2 and "já existe, com outro conteúdo" in said


def signed(data, box):
    from asn1crypto import keys, x509
    from cryptography import x509 as builder
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import ec
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    key, der = ec.generate_private_key(ec.SECP256R1()), serialization.Encoding.DER
    name = builder.Name.from_rfc4514_string("CN=(responsável)")
    dates = datetime.datetime(2020, 1, 1), datetime.datetime(2120, 1, 1)
    certificate = builder.CertificateBuilder(name, name, key.public_key(), 1, *dates)
    secret = key.private_bytes(der, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    signer = signers.SimpleSigner(
        x509.Certificate.load(certificate.sign(key, hashes.SHA256()).public_bytes(der)),
        keys.PrivateKeyInfo.load(secret),
        SimpleCertificateStore(),
    )
    field = fields.SigFieldSpec(f"S{len(data)}", on_page=-1, box=box)
    writer, details = IncrementalPdfFileWriter(io.BytesIO(data)), field.sig_field_name
    metadata = signers.PdfSignatureMetadata(details)
    return signers.sign_pdf(writer, metadata, signer, new_field_spec=field).getvalue()


def test_a_pdf_that_was_signed_twice_still_verifies(issued, office):
    found = verified(office, signed(signed(issued.read_bytes(), None), (200, 100, 400, 160)))
    assert found["ok"] and "2 assinaturas digitais (folha" in found["remarks"][0]


def test_a_signature_that_covers_the_page_does_not(issued, office):
    found = verified(office, signed(issued.read_bytes(), (0, 0, 595, 600)))
    assert verdicts(found) == (True, True, False)


def test_a_pdf_that_was_only_saved_again_verifies(issued, office):
    writer = PdfWriter(clone_from=issued)
    writer.add_attachment("ART.txt", b"outro anexo")
    assert verified(office, writer)["ok"]


def redraw(writer):
    """The figures 3 and 8 of the equations change places."""
    from memo.render.typeset import font

    three, eight = (f"{font.glyphs('upright')[x].id:04x}".encode() for x in "38")
    stream = writer.pages[2]["/Contents"]
    assert three + eight in stream.get_data()
    stream.set_data(stream.get_data().replace(three + eight, eight + three))


def remap_font(writer):
    font = writer.pages[0]["/Resources"]["/Font"]["/memo-upright"]
    font[NameObject("/Encoding")] = NameObject("/Identity-V")


@pytest.mark.parametrize(
    ("tamper", "told"),
    [
        (redraw, "folha 3: traz 83,25"),
        (remap_font, "o conteúdo não é o da emissão"),
        (lambda x: x.remove_page(2), "foi emitido com"),
        (lambda x: x.pages[1].__setitem__(NameObject("/Rotate"), NumberObject(90)), "folha 2:"),
        (lambda x: x.add_annotation(2, FreeText(text="9", rect=(90, 600, 200, 620))), "anotações"),
    ],
)
def test_altered_pages(issued, office, tamper, told):
    tamper(writer := PdfWriter(clone_from=issued))
    found = verified(office, writer)
    assert verdicts(found) == (True, True, False)
    assert told in " ".join(found["pages"]["details"])


@pytest.mark.parametrize(
    ("entries", "count", "covers"),
    [
        ("/Subtype /Link /Border [0 0 400]", 1, True),
        ("/Subtype /Link /Border [0 0 0]", 1, False),
        ("/Subtype /Popup /AP << >>", 1, True),
        ("/Subtype /Widget /FT /Sig /MK << /BG [1] >>", 1, True),
        ("/Subtype /Widget /FT /Sig", 1, False),
        ("/Subtype /Widget /FT /Sig /V << /Type /Sig >>", 1, False),
        ("/Subtype /Widget /FT /Sig /V << /Type /Sig >>", 2, True),
    ],
)
def test_what_may_cover_a_page(issued, entries, count, covers):
    writer, text = PdfWriter(clone_from=issued), f"<< {entries} /Rect [0 0 595 100] >>"
    for _ in range(count):
        writer.add_annotation(0, read_object(io.BytesIO(text.encode()), None))
    writer.write(out := io.BytesIO())
    pdf = Pdf(out.getvalue())
    assert bool(verifying._altered(pdf, verifying.issue_of(pdf), None)) == covers


def test_altered_sources(issued, office):
    files = {"comum/ação.md": b"`calc q = 9,5 kN/m`"}
    found = verified(office, reattach(PdfWriter(clone_from=issued), files))
    assert verdicts(found) == (False, False, False)
    assert "M: era 38,25 kN·m; agora, 42,75 kN·m" in found["results"]["details"]


def test_sources_that_no_longer_run_agree_with_nothing(issued, office):
    files = {"comum/ação.md": b'`calc incluir "/etc/hostname"`'}
    found = verified(office, reattach(PdfWriter(clone_from=issued), files))
    assert verdicts(found) == (False, None, None)
    assert "não está entre os anexos" in found["errors"][0]["message"]


def refuse(*_):
    raise Refusal("falta algo neste computador")


@pytest.mark.parametrize(
    ("part", "fault", "cause", "results"),
    [
        ("memo.evaluator.run.load_image", refuse, "falta algo neste computador", None),
        ("memo.render.pdf.Paper.render", refuse, "falta algo neste computador", True),
        ("memo.render.pdf.Paper.render", lambda *_: b"%PDF-1.7", "o PDF que o memo compôs", True),
    ],
)
def test_a_rebuild_that_fails_is_no_verdict(
    issued, office, monkeypatch, part, fault, cause, results
):
    monkeypatch.setattr(part, fault)
    status, text, said = office.memo("verify", issued)
    assert status == 2 and cause in said
    assert f"não foi possível conferir: {cause}" in text and "NÃO CONFERE" not in text
    found = office.json("verify", issued)
    assert verdicts(found) == (True, results, None) and not found["ok"]


def issued_otherwise(tmp_path, monkeypatch, version, *edit):
    """By a program whose pages differ from ours, and whose attachments are all in order."""
    render = issuing.render_html
    with monkeypatch.context() as patch:
        patch.setattr(issuing, "__version__", version)
        patch.setattr(issuing, "render_html", lambda *x: render(*x).replace(*edit))
        memo.build(source := project(tmp_path / "p"))
    return source.with_suffix(".pdf").read_bytes()


@pytest.mark.parametrize(
    ("version", "edit", "agrees"),
    [
        (memo.__version__, ("10.5pt/1.38", "11pt/12"), True),
        (memo.__version__, ("Sem ressalvas", "Com ressalvas"), False),
        ("0.1.9", ("Resumo das", "Quadro das"), True),
        (memo.__version__, ("350", "250"), False),
        ("0.1.9", ("−41", "41"), False),
    ],
)
def test_pages_that_were_sealed_otherwise(office, monkeypatch, version, edit, agrees):
    found = verified(office, issued_otherwise(office.folder, monkeypatch, version, *edit))
    assert verdicts(found) == (True, True, agrees)
    assert found["partial"] == agrees


def test_files_that_are_not_ours(issued, office):
    def said(data):
        if isinstance(data, PdfWriter):
            data.write(office.folder / "x.pdf")
        else:
            office.write({"x.pdf": data})
        status, text, error = office.memo("verify", "x.pdf", "--extract")
        assert (status, text) == (2, "") and not (office.folder / "x-fontes").exists()
        return error

    assert "não existe" in office.memo("verify", "nada.pdf")[2]
    assert "não é um PDF" in said(b"") and "não é um PDF" in said(FILES["obra/v.md"])
    assert "corrompido ou incompleto" in said(issued.read_bytes()[:-3000])
    (other := PdfWriter()).add_blank_page(100, 100)
    other.add_attachment("memo.json", b"{}")
    assert "não foi emitido pelo memo" in said(other)
    assert "emitido pelo memo" in office.json("verify", "x.pdf")["errors"][0]["message"]
    other.add_metadata({"/Creator": "memo 0.1.0"})
    assert "a versão 0.1.0, que o gerou, não os incluía" in said(other)
    (locked := PdfWriter(clone_from=issued)).encrypt("segredo")
    assert "tem senha" in said(locked)
    for manifest, told in (
        (b"{", "corrompido"),
        (b'{"program": "memo", "files": 1}', "corrompido"),
        (b'{"program": "memo", "format": 2}', "versão mais nova"),
    ):
        assert told in said(reattach(PdfWriter(clone_from=issued), {"memo.json": manifest}))
    twice = PdfWriter(clone_from=issued)
    twice.add_attachment("x", b"outro").alternative_name = TextStringObject("memoria/v.md")
    assert "dois anexos com o nome" in said(twice)


@pytest.mark.parametrize(
    "name",
    [
        *("../fora", "a/../../fora", "{}/fora", "..\\fora", "C:fora", "", "a//b", "a\0"),
        *(".git/hooks/pre-commit", "a/.GIT/config", "NUL.txt", "a/.. /b", "ligação/fora"),
    ],
)
def test_a_name_never_leads_outside_the_folder(issued, tmp_path, name):
    issue = verifying.issue_of(Pdf(issued.read_bytes()))
    (folder := tmp_path / "dentro").mkdir()
    (folder / "ligação").symlink_to(tmp_path)
    with pytest.raises(Refusal, match="levaria para fora da pasta"):
        extract(replace(issue, named={"bom.md": b"", name.format(tmp_path): b"x"}), folder)
    assert sorted(x.name for each in (tmp_path, folder) for x in each.iterdir()) == [
        "dentro",
        "ligação",
    ]


def test_files_with_clashing_names_all_travel():
    names = ("m.md", "memo.json", "m.resultados.txt", "a.csv", "A.csv", "/p/a.csv", "./a.csv")
    bundle = Bundle("m.md", {name: name.encode() for name in names}, b"resultados")
    assert read_issue(bundle.attachments("1", Detail.FULL, [])).bundle == bundle


def test_format_1_still_verifies_and_opens_whole(office):
    stored = ROOT / "tests/stored"
    assert office.memo("verify", stored / "formato-1.pdf", "--extract", "x")[0] == 0
    for name in ("formato-1.md", "formato-1.resultados.txt"):
        assert (office.folder / "x" / name).read_bytes() == (stored / name).read_bytes()
