"""Cold-formed members, by NBR 14762:2010 and by Javaroni (1993), on one geometry."""

from importlib import import_module

from memo.library.standards.nbr8800 import NBR8800

from .common.namespaces import JAVARONI, NBR14762

_OF_BOTH = ("steel", "tension", "compression", "bending", "shear", "crippling", "purlins")
# Importing a module registers its functions.
for _module in (
    "cross_sections.makers",
    *(
        f"{package}.{name}"
        for package in ("nbr14762", "javaroni")
        for name in (*_OF_BOTH, "deflection", "member")
    ),
    *("javaroni.lateral", "javaroni.stiffeners", "javaroni.flanges"),
):
    import_module(f"{__name__}.{_module}")
for _namespace in (NBR14762, JAVARONI):
    _namespace.borrowed.update(
        {name: NBR8800.functions[name] for name in ("acao", "combinacoes", "deslocamento")}
    )
NBR14762.borrowed["fator_cb"] = NBR8800.functions["fator_cb"]

__all__ = ["JAVARONI", "NBR14762"]
