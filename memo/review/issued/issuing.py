"""Making the PDF that is issued: pages, attachments, and the seal that ties them."""

from collections.abc import Callable

from memo.record.document import Detail
from memo.record.entries import Record
from memo.render.html.page import Stamp, render_html
from memo.render.pdf import Attachment, Paper
from memo.review.issued.bundle import Bundle
from memo.review.issued.pdf_reader import DIGEST_LENGTH, read_back
from memo.review.results import results
from memo.sources import Recorded
from memo.version import __version__


def issue(
    record: Record, name: str, sources: Recorded, detail: Detail, on_page: Callable[[int], None]
) -> bytes:
    """Return the PDF. `sources` has every file that was read, the memo itself under `name`."""
    paper = Paper(record)
    html = render_html(record, paper, sources, Stamp(__version__), None, detail)
    bundle = Bundle(name, dict(sources.files), results(record))
    blank: dict[str, bytes] = {}

    def attach(count: int) -> list[Attachment]:
        blank.update(bundle.attachments(__version__, detail, ["0" * DIGEST_LENGTH] * count))
        *files, (manifest, data) = blank.items()
        found = [Attachment(*each, "Source") for each in files[:-1]]
        return [*found, Attachment(*files[-1], "Data"), Attachment(manifest, data, "Data", True)]

    data = paper.render(Stamp.filled(html, bundle.fingerprint), on_page, attach)
    # The digests are of the finished file, as a reader will find it; they take the zeros' place.
    *_, sealed = bundle.attachments(__version__, detail, read_back(data).digests).values()
    before, _, after = data.rpartition([*blank.values()][-1])
    return before + sealed + after
