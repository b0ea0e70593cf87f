"""The output of the directives, at the document's level of detail: in place, or in the annex."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from memo.record import entries as e
from memo.record.document import Calculation, Detail
from memo.render.compose import tree
from memo.render.compose.cards import card, rows_card
from memo.render.compose.digests import Digests, is_datum, leaves_out
from memo.render.compose.members import Member
from memo.render.compose.numbering import ANNEX, section_anchor
from memo.render.compose.passages import Passage, labelled, passages
from memo.render.compose.steps import Steps, gathered, is_kept_in_brief
from memo.render.compose.tree import Block, Blocks, Working
from memo.render.compose.wording import joined, sentence

FEW_CHECKS = 12  # up to which the summary lists each, and the steps need no card before them
_STEPS_TITLE = ("Passos do cálculo",)
_WITH_THE_FOUNDATIONS = e.Note("As reações de cada caso estão na tabela das cargas nas fundações.")
_CardKey = tuple[Member, tuple[int, ...]]  # a member has a card under each heading that checks it


@dataclass
class AnnexSection:
    """The steps that one section of the body leaves out."""

    number: str
    of: tree.Heading | None
    workings: list[Working] = field(default_factory=list)

    @property
    def anchor(self) -> str:
        return section_anchor(self.number)


class Calculations:
    def __init__(
        self, record: e.Record, members: Sequence[Member], steps: Steps, detail: Detail
    ) -> None:
        self.record, self.steps, self.detail = record, steps, detail
        self.member_of = {check.id: member for member in members for check in member.checks}
        self.digests = Digests(record)
        every = (x for outputs in record.outputs for output in outputs for x in output.working)
        self.founded = {x.topic for x in every if isinstance(x, e.Table) and x.foundations} - {b""}
        self.heading: tree.Heading | None = None
        self.annex: list[AnnexSection] = []
        self.waiting: dict[_CardKey, list[Passage]] = defaultdict(list)
        self.unseen: list[Passage] = []  # sections that wait for the next card
        self.digested: list[Passage] = []  # whose steps are still to go to the annex
        self.in_annex: set[Passage] = set()
        self.sketched: set[Member] = set()
        self.pointed_at = {x.origin.id for x in record.checks}
        self.pointed_at |= {x.origin.id for x in record.resistances}
        # The last check of each card, at which it prints.
        self.last = {
            self.key(entry): entry.id
            for outputs in record.outputs
            for output in outputs
            for entry in output.working
            if isinstance(entry, e.Check)
        }

    def key(self, check: e.Check) -> _CardKey:
        return self.member_of[check.id], check.origin.section_number

    def opened(self, output: e.Output, in_block: bool) -> list[Passage]:
        """Return a statement's passages, once its label is known."""
        if in_block and (label := output.origin.label):
            self.steps.numbering.nearby(label)
            if isinstance(entry := labelled(output), e.Step | e.Table):
                self.steps.labels[id(entry)] = label
        return list(passages(self.without_reactions(output), own_line=in_block))

    def without_reactions(self, output: e.Output) -> e.Output:
        """Leave out a model's reactions, if the memo prints them as loads on the foundations."""

        def is_repeated(entry: e.Entry) -> bool:
            if not isinstance(entry, e.Table) or id(entry) in self.steps.labels:
                return False
            return entry.topic in self.founded and not entry.foundations

        working = tuple(_WITH_THE_FOUNDATIONS if is_repeated(x) else x for x in output.working)
        return replace(output, working=working) if self.founded else output

    def anchor(self, output: e.Output) -> Iterator[Block]:
        if output.working and output.origin.id in self.pointed_at:
            yield tree.Anchored(self.steps.numbering.anchor(output.origin.id))

    def block(self, block: Calculation) -> Blocks:
        outputs = self.record.outputs[block.index]
        if block.annexed:
            return tuple(self.hidden(outputs, block.brief and self.detail is Detail.FULL))
        found: list[Block] = []
        shortened: list[Passage] = []
        for output in outputs:
            found += self.anchor(output)
            for passage in self.opened(output, in_block=True):
                found += self.passage(passage, block.brief)
                first = passage.entries[0]
                is_worked = not passage.is_own_line or (
                    isinstance(first, e.Check) or (isinstance(first, e.Step) and not first.given)
                )
                if block.brief and is_worked and self.is_authors(passage):
                    shortened.append(passage)
        found += self.pointer()
        if self.detail is Detail.ANNEXED and shortened:
            found.append(self.annexed(shortened))
        return gathered(found)

    def below_prose(self, outputs: Iterable[e.Output]) -> Blocks:
        """Return the working of the statements that a paragraph has just shown."""
        every = (each for output in outputs for each in self.opened(output, in_block=False))
        found = [block for each in every for block in self.passage(each, brief=False)]
        return gathered((*found, *self.pointer()))

    def is_authors(self, passage: Passage) -> bool:
        """Tell whether it is the author's own lines, which the body prints as they are."""
        return passage.is_own_line or not (passage.call or passage.checks)

    def authors_lines(self, passage: Passage) -> Sequence[e.Entry]:
        """Return them as they are; but a short body knows a routine by its description alone."""
        own = passage.entries[0]
        if (
            self.detail is not Detail.FULL
            and isinstance(own, e.Text)
            and own.subject
            and not own.argument
        ):
            return [e.Text("", "", own.subject)]
        return passage.entries

    def is_left_to_card(self, passage: Passage) -> bool:
        """Tell whether it makes the section of a member that its own statement goes on to check."""
        if not (passage.call and passage.call.makes_member) or any(map(is_datum, passage.entries)):
            return False
        working, last = passage.output.working, passage.entries[-1]
        after = next(i for i, entry in enumerate(working) if entry is last)
        return any(isinstance(entry, e.Check) for entry in working[after:])

    def passage(self, passage: Passage, brief: bool) -> Iterator[Block]:
        if self.is_authors(passage) or passage.checks:
            yield from self.pointer()
        self.steps.begin(passage)
        if self.is_authors(passage):
            yield from self.steps.blocks(self.authors_lines(passage), brief)
        elif self.detail is Detail.FULL:
            yield from self.in_full(passage, brief)
        elif passage.checks:
            yield from self.cards(passage)
        elif self.is_left_to_card(passage):
            self.unseen.append(passage)
        else:
            shown = [x for x in self.digests.entries(passage) if not brief or is_kept_in_brief(x)]
            yield from self.steps.blocks(shown, brief)
            if self.detail is Detail.ANNEXED and leaves_out(passage, shown):
                self.digested.append(passage)
            if shown[1:]:
                yield tree.Break("end")

    def pointer(self) -> Iterator[Working]:
        """Yield the way to the steps of the calls that the body has just abridged, one for all."""
        digested, self.digested = self.digested, []
        if digested:
            yield self.annexed(digested)

    def whole(self, passage: Passage, brief: bool) -> Blocks:
        """Return a passage's steps. A rule ends a call, so that what follows is not read as its."""
        is_open = passage.call and not isinstance(passage.entries[-1], e.Check | e.End)
        return self.steps.blocks([*passage.entries, *[e.End()] * bool(is_open)], brief)

    def in_full(self, passage: Passage, brief: bool) -> Iterator[Block]:
        if not passage.checks:
            yield from self.whole(passage, brief)
            return
        checks: dict[Member, list[e.Check]] = defaultdict(list)
        for check in passage.checks:
            checks[self.member_of[check.id]].append(check)
        for member, own in checks.items():
            if len(self.record.checks) > FEW_CHECKS and any(x.piece.whole for x in own):
                yield rows_card(member, own, self.steps, self.detail)
        yield Working(
            self.whole(passage, brief), self.steps.numbering.anchor(passage), _STEPS_TITLE
        )

    def cards(self, passage: Passage) -> Iterator[Block]:
        """Yield the cards that this passage completes, and then the way to their steps."""
        keys = dict.fromkeys(map(self.key, passage.checks))
        ids, done = {check.id for check in passage.checks}, list[Passage]()
        for key in keys:
            self.waiting[key] += (*self.unseen, passage)
            self.unseen = []
            if self.last[key] in ids:
                member, every = key[0], self.waiting.pop(key)
                yield card(member, every, self.steps, self.detail, member not in self.sketched)
                self.sketched.add(member)
                done += every
        fresh = [each for each in dict.fromkeys(done) if each not in self.in_annex]
        if fresh and self.detail is Detail.ANNEXED:
            yield self.annexed(fresh, of=[key[0] for key in keys])

    def hidden(self, outputs: Sequence[e.Output], brief: bool) -> Iterator[Block]:
        """Yield what stands for a block whose steps the author sent to the annex."""
        every = [each for output in outputs for each in self.opened(output, in_block=True)]
        for output in outputs:
            yield from self.anchor(output)
        self.in_annex.update(every)
        for passage in every if self.detail is not Detail.FULL else ():
            self.steps.begin(passage)
            if passage.is_own_line and passage.checks:
                yield from self.steps.blocks(passage.entries, brief=True)
            elif passage.checks:
                yield from self.cards(passage)
        if self.detail is Detail.BRIEF:
            yield tree.Paragraph(("Os passos deste cálculo não constam desta versão.",), "note")
        elif every:
            yield self.annexed(every, brief)

    def annexed(
        self, every: Sequence[Passage], brief: bool = False, of: Sequence[Member] = ()
    ) -> Working:
        """Put passages in the annex, and return them for the body to point at."""
        numbering = self.steps.numbering
        if not self.annex or self.annex[-1].of is not self.heading:
            self.annex.append(AnnexSection(f"{ANNEX}.{len(self.annex) + 1}", self.heading))
        self.in_annex.update(every)
        numbering.in_annex, blocks = True, list[Block]()
        for passage in every:
            self.steps.begin(passage)
            blocks += self.whole(passage, brief)
        numbering.in_annex, section = False, self.annex[-1]
        anchor, back = numbering.anchor(object()), numbering.anchor(object())
        names = joined((sentence(member.name) for member in of), "; ")
        working = Working(gathered(blocks), anchor, _STEPS_TITLE, section.number, back, names)
        section.workings.append(working)
        return working
