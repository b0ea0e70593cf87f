"""Resolving the names and fields of one statement, and remembering which it used."""

import re
from collections.abc import Callable
from dataclasses import replace

from memo.calc.diagnostics import Refusal, Span, suggestion
from memo.calc.expr import PI, Expr, Vector
from memo.calc.names import canonical, routine_key
from memo.calc.units import SPELLINGS
from memo.evaluator.base.arguments import library_name
from memo.evaluator.base.bare_formulas import as_named
from memo.evaluator.base.builtins import FUNCTIONS
from memo.evaluator.base.library_calls import field_of
from memo.evaluator.base.scopes import Binding, Frame, Scope
from memo.evaluator.base.values import AlreadyReported, Provenance, Result, Routine, Value, describe
from memo.evaluator.coverage.displacements import is_deflection
from memo.evaluator.notices.extremes import follow_extreme
from memo.evaluator.notices.given_data import follow_field
from memo.evaluator.notices.misuse import imposed_in
from memo.evaluator.state.context import Context
from memo.language.calc import syntax
from memo.language.calc.lexer import NAME
from memo.worksheet.namespace import Function
from memo.worksheet.signature import Inertia, Role

_INERTIA = (4, 0, 0, 0, 0)


class References:
    """The names that one statement reads. `node` stands for the statement in the ledger."""

    def __init__(self, context: Context, statement: syntax.Statement) -> None:
        self.context = context
        self.names = context.names
        self.target = canonical(statement.target.text) if statement.target else ""
        self.node = (statement.target or statement).span
        self.argument = ""  # the name of the library's argument that is being worked out
        self.in_abs = False
        self.sources: dict[Binding, None] = {}
        self.provenance = Provenance()
        self.unnamed: dict[str, dict[str, int]] = {}  # by field, the calls that it was taken from

    def unknown(self, node: syntax.Name) -> Exception:
        name = node.text
        if self.context.parsed.is_lost(canonical(name)):
            return AlreadyReported()
        if isinstance(self.names, Frame) and canonical(name) in self.names.own:
            hint = "ele só é definido num ramo de `se` que não foi tomado; dê-lhe um valor em todos"
        elif scope := self.names.hidden_in(name):
            hint = f"ele pertence ao escopo {scope.path}: escreva {scope.qualified(name)}"
        elif name in FUNCTIONS:
            hint = f"`{name}` é uma função: escreva {FUNCTIONS[name][2]}"
        elif name.rstrip("0123456789") in SPELLINGS and name not in ("N", "s"):
            hint = "uma unidade vem logo depois de um número, sem espaços no meio: 10 kN/m"
        else:
            otherwise = "defina-o antes desta linha; um texto vai entre aspas"
            hint = suggestion(name, self.names.visible()[-2000:], otherwise)
        return Refusal(f"o nome `{name}` não foi definido", hint, node.span)

    def require_known(self, node: syntax.Name | syntax.Field) -> None:
        """Refuse a name or a field that exists in no case, without reading it."""
        if isinstance(node, syntax.Name):
            if canonical(node.text) != "pi":
                self.lookup(node)
        elif isinstance(node.owner, syntax.Name):
            owner, key = self.lookup(node.owner), library_name(node.name.text)
            if isinstance(owner, Scope):
                self.member(owner, node.name)
            elif isinstance(result := owner.value, Result):
                may_exist = key in result.function.fields or key in result.sheet.absent
                if not may_exist:
                    field_of(result, node.name)

    def lookup(self, node: syntax.Name) -> Binding | Scope:
        if found := self.names.find(node.text) or self.names.find(routine_key(node.text)):
            return found
        raise self.unknown(node)

    def read(self, binding: Binding, span: Span, owner: str = "") -> Value:
        value = binding.value
        if self.context.notebook:
            self.context.notebook.read(span, binding)
        if value is None:
            raise AlreadyReported
        self.names.use(binding, span, through_scope=bool(owner))
        self.sources[binding] = None
        self.context.ledger.link(self.node, binding.span)
        provenance = binding.provenance
        if owner:
            scopes = frozenset([owner])
            deflected = scopes if is_deflection(binding.name, value, provenance) else frozenset()
            provenance = replace(provenance, scopes=scopes, deflected=deflected)
        self.provenance |= provenance
        if isinstance(value, Vector):
            self.context.spend(steps=len(value.items))
        return as_named(value, binding.name, owner) if isinstance(value, Expr | Vector) else value

    def routine(self, callee: syntax.Node) -> Binding | None:
        """Find the user's function that a call names: by name, in a scope, or held by a value."""
        found = None
        if isinstance(callee, syntax.Name):
            held = self.names.find(callee.text)
            if isinstance(held, Binding) and isinstance(held.value, Function | Routine):
                return held
            found = self.names.find(routine_key(callee.text))
        elif isinstance(callee, syntax.Field) and (scope := self._scope(callee.owner)):
            found = scope.bindings.get(routine_key(callee.name.text))
        return found if isinstance(found, Binding) else None

    def _scope(self, node: syntax.Node) -> Scope | None:
        if isinstance(node, syntax.Field) and (outer := self._scope(node.owner)):
            return outer.children.get(canonical(node.name.text))
        found = self.names.find(node.text) if isinstance(node, syntax.Name) else None
        return found if isinstance(found, Scope) else None

    def resolve(
        self, node: syntax.Name | syntax.Field, evaluate: Callable[[syntax.Node], Value]
    ) -> Value | Scope:
        if isinstance(node, syntax.Name):
            if canonical(node.text) == "pi":
                return PI
            found = self.lookup(node)
            return found if isinstance(found, Scope) else self.read(found, node.span)
        imposed = self.provenance.imposed
        if isinstance(node.owner, syntax.Name | syntax.Field):
            owner = self.resolve(node.owner, evaluate)
            prefix = self.context.parsed.quote(node.owner.span)
        else:
            owner, prefix = evaluate(node.owner), ""
        if isinstance(owner, Scope):
            found = self.member(owner, node.name)
            return found if isinstance(found, Scope) else self.read(found, node.span, owner.path)
        if not isinstance(owner, Result):
            message = f"{describe(owner)} não tem campos"
            raise Refusal(message, "a multiplicação escreve-se com *", node.span)
        value, provenance = field_of(owner, node.name)
        # One field of a result is not made of every load that its call was given.
        if (imposed := imposed | imposed_in(owner, value)) != self.provenance.imposed:
            self.provenance = replace(self.provenance, imposed=imposed)
        self.provenance |= provenance
        follow_field(self.context, self.node, owner, node, value)
        if not isinstance(value, Expr | Vector):
            return value
        if owner.subject and isinstance(value, Expr) and value.dim == _INERTIA:
            attributes = (key for key, each in vars(owner.subject).items() if each is value)
            kinds = (owner.subject.inertias.get(key, Inertia.OTHER) for key in attributes)
            self.provenance |= Provenance(frozenset((owner, kind) for kind in kinds))
        effective = owner.sheet.coverage.effective
        if owner.about and effective and isinstance(value, Expr) and value.dim == _INERTIA:
            self.provenance |= Provenance(frozenset([(owner.about, effective)]))
        name = library_name(node.name.text)
        context, section = self.context, owner.about and owner.about.subject
        self.provenance |= follow_extreme(context, self.node, owner, name, node.span, self.in_abs)
        if section and owner.sheet.roles.get(name) is Role.CRITICAL_MOMENT:
            self.provenance |= Provenance(critical=frozenset([section.label]))
        if bent := owner.sheet.coverage.bent.get(name):
            self.provenance |= Provenance(bent=frozenset([bent]))
        self.context.coverage.read.add((owner, name))
        plain = not re.fullmatch(rf"{NAME}(\.{NAME})*", prefix) or not self.needs_owner(owner, name)
        prefix = "" if plain else prefix
        if isinstance(node.owner, syntax.Call):  # in `f(3).y - f(1).y`, each y is another
            calls = self.unnamed.setdefault(name, {})
            count = calls.setdefault(self.context.parsed.quote(node.owner.span), len(calls) + 1)
            prefix = f"{count}ª chamada" if count > 1 else ""
        return as_named(value, node.name.text if owner.parts else name, prefix)

    def needs_owner(self, owner: Result, name: str) -> bool:
        """Tell whether `P.I_x` must print its owner, because I_x could mean something else."""
        alike = self.context.footprint.subjects[owner.subject.noun] if owner.subject else 0
        rivals = not owner.has_properties or alike > 1
        return rivals or name in (self.target, self.argument) or self.names.find(name) is not None

    def member(self, scope: Scope, name: syntax.Name) -> Binding | Scope:
        key = canonical(name.text)
        found = scope.children.get(key) or scope.bindings.get(key)
        if found := found or scope.bindings.get(routine_key(key)):
            return found
        if self.context.parsed.is_lost(key):
            raise AlreadyReported
        options = [binding.name for binding in scope.bindings.values()]
        hint = suggestion(name.text, options, "confira o nome")
        raise Refusal(f"o escopo `{scope.path}` não define `{name.text}`", hint, name.span)

    def check_unit(self, number: syntax.Number) -> None:
        """Refuse, or warn of, a unit that is also a name at this line."""
        assert number.unit
        quote = self.context.parsed.quote
        typed, unit = quote(number.span), quote(number.unit.span)
        digits = typed.removesuffix(unit).strip() or "(…)"
        for word, span, after_operator in number.unit.words:
            if not isinstance(self.names.find(word), Binding):
                continue
            hint = f"escreva {digits} [{unit}] para a unidade, ou "
            if after_operator:
                cut = span.column - number.unit.span.column
                head = unit[:cut].removesuffix("(")
                hint += f"({digits} {head[:-1]}) {head[-1]} {unit[len(head) :]} para o nome"
                why = f"porque `{word}` também é um nome"
                raise Refusal(f"`{typed}` pode ser lido de duas maneiras, {why}", hint, number.span)
            message = f"em `{typed}`, `{word}` foi lido como unidade, mas também é um nome"
            hint += f"{digits} * {unit} para o nome"
            self.context.parsed.warn(number.span, message, hint)
