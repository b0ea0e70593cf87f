"""ABNT NBR 6120:2019: the weights and the imposed loads of buildings."""

from memo.library.registry import NearMiss, provide

# Importing a module registers its functions.
from . import barriers, coverings, floors, materials, roofs, walls  # noqa: F401
from .standard import NBR6120

provide(
    NBR6120,
    NearMiss(
        r"nbr6120\d.*",
        "a biblioteca só tem a NBR 6120 de 2019, que substituiu a de 1980 e mudou muitas cargas",
        f"escreva `{NBR6120.citation}`; para seguir outra edição, escreva os valores na memória",
    ),
)

__all__ = ["NBR6120"]
