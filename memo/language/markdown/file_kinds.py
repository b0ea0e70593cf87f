"""What a Markdown file found in a folder is: a memo, shared routines, or only text."""

import re

from memo.calc.diagnostics import Refusal
from memo.language.calc.syntax import Defining, Directive
from memo.language.markdown.inlines import LOOKALIKE
from memo.language.markdown.reader import parse
from memo.language.markdown.unrun_text import seems_to_calculate
from memo.language.text import Source, decode, plain_spaces
from memo.sources import Sources


def survey(data: bytes, name: str, sources: Sources) -> tuple[bool, list[str]]:
    """Whether it has a memo's front matter or calculates anything; and the paths it includes."""
    try:
        text = decode(data, name)
    except Refusal:
        return True, []  # so that its error is shown
    front = re.match(r"(?s)\s*--- *\n(.*?)\n---", plain_spaces(text))
    titled = bool(front and re.search(r"(?mi)^(t[ií]tulo|norma) ?:", front[1]))
    if (titled and "incluir" not in text) or not (
        LOOKALIKE.search(text) or seems_to_calculate(text)
    ):
        return titled, []
    parsed = parse(Source(name, text, name), sources)
    included = [each.path for each in parsed.files.values() if each is not parsed.source]
    directives = [each for each in parsed.program if isinstance(each, Directive)]
    defines = [isinstance(x, Defining) for each in directives for x in each.statements]
    calculates = bool(directives) and not (defines and all(defines))
    return titled or calculates or bool(parsed.diagnostics or included), included
