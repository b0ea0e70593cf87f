"""The namespace, and what it borrows."""

from memo.library.registry import borrow
from memo.worksheet.namespace import Namespace

TOY = Namespace("toy", "TOY 1", "TOY 1 — Norma de brinquedo.")
borrow(TOY, "nbr8800", "perfil", "aco", "acao", "combinacoes")
