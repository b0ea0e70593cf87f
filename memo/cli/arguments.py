"""The command line's grammar, with argparse speaking Portuguese."""

import argparse
import re
from pathlib import Path
from typing import Any, NoReturn

from memo.calc.diagnostics import Refusal, listed, suggestion
from memo.record.document import Detail
from memo.version import __version__

COMMANDS = {
    "build": "gera o PDF de cada memória",
    "check": "calcula e lista as verificações, sem gerar o PDF",
    "new": "cria um projeto pronto para compilar",
    "doc": "mostra a referência da biblioteca",
    "sections": "lista os perfis do catálogo",
    "diff": "mostra o que mudou no cálculo desde uma revisão do git",
    "verify": "recalcula um PDF emitido a partir das fontes que ele leva",
    "serve": "mostra a memória no navegador, e a atualiza quando é salva",
    "lsp": "servidor de linguagem, para um editor de texto",
}
_PHRASES = {
    r"unrecognized arguments: ": "argumentos desconhecidos: ",
    r"the following arguments are required: ": "falta o argumento ",
    r"argument (\S+): expected one argument": r"falta o valor de \1",
    r"argument (\S+): ignored explicit argument.*": r"\1 não leva valor",
    r"argument (\S+): not allowed with argument (\S+)": r"\1 não se usa com \2",
}


class _PortugueseParser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(add_help=False, allow_abbrev=False, **options)
        self.add_argument("-h", "--help", action="help", help="mostra esta ajuda")

    def format_help(self) -> str:
        text = super().format_help().replace("usage: ", "uso: ", 1)
        return text.replace("positional arguments:", "argumentos:").replace("options:", "opções:")

    def error(self, message: str) -> NoReturn:
        hint = f"veja `{self.prog} --help`"
        if wrong := re.search(r"invalid choice: '(.*?)'", message):
            raise Refusal(
                f"o comando `{wrong[1]}` não existe", suggestion(wrong[1], COMMANDS, hint)
            )
        for english, portuguese in _PHRASES.items():
            message = re.sub(english, portuguese, message)
        raise Refusal(message, hint)


def _detail(typed: str) -> Detail:
    levels = [level.value for level in Detail]
    if typed.lower() not in levels:
        raise Refusal(f"`{typed}` não é um valor de --detalhe", f"escreva {listed(levels, 'ou')}")
    return Detail(typed.lower())


def _review(diff: argparse.ArgumentParser, verify: argparse.ArgumentParser) -> None:
    text = "por padrão, HEAD; A..B compara duas revisões, e A...B, B com o ponto em que se separam"
    diff.add_argument("revision", nargs="?", metavar="REVISÃO", help=text)
    text = "uma memória ou uma pasta; por padrão, a pasta atual"
    diff.add_argument("path", nargs="?", type=Path, metavar="CAMINHO", help=text)
    form = diff.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="imprime um objeto JSON por memória")
    text = "imprime Markdown, para um pull request"
    form.add_argument("--markdown", "--md", action="store_true", help=text)
    diff.add_argument("--tudo", action="store_true", help="lista também as mudanças menores")
    text = "grava a memória com barras de revisão e uma folha de alterações"
    diff.add_argument("--pdf", type=Path, metavar="SAÍDA", help=text)
    verify.add_argument("file", type=Path, metavar="ARQUIVO.pdf", help="um PDF de `memo build`")
    text = "grava as fontes numa pasta; por padrão, NOME-fontes"
    verify.add_argument("--extract", nargs="?", const="", metavar="PASTA", help=text)
    verify.add_argument("--json", action="store_true", help="imprime um objeto JSON")


def _editor(serve: argparse.ArgumentParser, lsp: argparse.ArgumentParser) -> None:
    text = "uma memória, ou a pasta dela; por padrão, a pasta atual"
    serve.add_argument("path", nargs="?", type=Path, default=Path(), metavar="CAMINHO", help=text)
    text = "a porta; por padrão, 8000 ou, se está ocupada, outra; com 0, qualquer uma"
    serve.add_argument("--port", metavar="N", help=text)
    serve.add_argument("--open", action="store_true", help="abre o navegador")
    text = "fala pela entrada e pela saída padrão, como sempre; há editores que passam esta opção"
    lsp.add_argument("--stdio", action="store_true", help=text)


def parser() -> argparse.ArgumentParser:
    top = _PortugueseParser(
        prog="memo",
        description="Compila memórias de cálculo estrutural, de Markdown para PDF.",
        epilog="Código de saída: 0, tudo atende; 1, uma verificação não atende; 2, há um erro.",
    )
    top.add_argument(
        "--version", action="version", version=f"memo {__version__}", help="mostra a versão"
    )
    choices = top.add_subparsers(dest="command", metavar="COMANDO", required=True)
    build, check, new, doc, sections, diff, verify, serve, lsp = (
        choices.add_parser(name, help=text, description=text[0].upper() + text[1:] + ".")
        for name, text in COMMANDS.items()
    )
    for command in (build, check):
        text = "memórias ou pastas; por padrão, a pasta atual"
        command.add_argument("paths", nargs="*", type=Path, metavar="CAMINHO", help=text)
        text = "quantas memórias de cada vez; sem N, uma por processador"
        command.add_argument(
            "-j", "--jobs", nargs="?", const="0", default="1", metavar="N", help=text
        )
    text = "arquivo .pdf, arquivo .html (gera só a página) ou pasta"
    build.add_argument("-o", "--output", type=Path, metavar="SAÍDA", help=text)
    build.add_argument("--html", action="store_true", help="gera também uma página HTML")
    text = "grava também as cargas nas fundações, em NOME.fundacoes.csv"
    build.add_argument("--fundacoes", "--fundações", action="store_true", help=text)
    form = check.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="imprime um objeto JSON por memória")
    form.add_argument("--csv", action="store_true", help="imprime as verificações, para o Excel")
    text = "imprime as cargas nas fundações, para o Excel"
    form.add_argument("--fundacoes", "--fundações", action="store_true", help=text)
    text = "imprime o que falta justificar ou conferir, pronto para colar na memória"
    form.add_argument("--pendencias", "--pendências", action="store_true", help=text)
    for command in (build, serve):
        text = "completo, anexo ou resumo; por padrão, o do cabeçalho da memória"
        command.add_argument("--detalhe", type=_detail, metavar="NÍVEL", help=text)
    text = "falha se NOME.resultados.txt não tem os resultados de agora"
    check.add_argument("--frozen", action="store_true", help=text)
    new.add_argument("name", type=Path, metavar="NOME", help="a pasta do projeto")
    new.add_argument("--modelo", default="viga", help="o projeto inicial; por padrão, viga")
    text = "cria também a rotina de integração contínua: github (o padrão) ou gitlab"
    new.add_argument("--ci", nargs="?", const="github", metavar="SERVIÇO", help=text)
    doc.add_argument("name", nargs="?", metavar="NOME", help="uma função, uma norma ou `unidades`")
    text = 'o começo do nome, como W ou "VS 1000"; * vale qualquer trecho'
    sections.add_argument("pattern", nargs="*", metavar="PADRÃO", help=text)
    for flag, word in (("--min", "mínimo"), ("--max", "máximo")):
        text = f"um valor {word}, na unidade da coluna, como Z_x=600; pode repetir-se"
        sections.add_argument(flag, action="append", default=[], metavar="COLUNA=VALOR", help=text)
    text = 'a norma dos símbolos, como EC3; com "NBR 14762", lista os perfis formados a frio'
    sections.add_argument("--norma", metavar="NORMA", help=text)
    _review(diff, verify)
    _editor(serve, lsp)
    return top
