"""Mutation testing of the library's formulas; see `--help`. Needs fork, so not Windows.

The library is imported with every mutant in it, each behind a switch that also notes which tests
reach it. A forked child turns one on and runs those tests until one fails. A table's statement is
run again, with those that depend on it. Signatures (defaults and ranges) are not mutated.
"""

import __future__

import argparse
import ast
import copy
import gc
import json
import os
import random
import signal
import sys
import time
from collections import Counter, defaultdict
from importlib.machinery import SourceFileLoader
from pathlib import Path

import pytest

LIBRARY = Path(__file__).resolve().parent.parent / "memo" / "library"
OPPOSITE = {ast.Add: ast.Sub, ast.Mult: ast.Div, ast.Lt: ast.GtE, ast.LtE: ast.Gt}
OPPOSITE |= {ast.Eq: ast.NotEq, "min": "max", "minimum": "maximum"}
OPPOSITE |= {b: a for a, b in OPPOSITE.items()}
UNTOUCHED = (ast.JoinedStr, ast.Raise, ast.Assert, ast.pattern, ast.arguments)
ENDINGS = {0: "survived", 1: "killed", 2: "unfinished", -signal.SIGPROF: "timed out"}
mutants, tables, reached, active = {}, [], set(), None


def switch(key):
    reached.add(key)
    return key == active


def variants(node):
    new = copy.copy(node)
    match node:
        case ast.Constant(value=x) if type(x) in (int, float):
            yield ast.Constant(x + 1 if not x or (type(x) is int and x < 10) else type(x)(x * 1.1))
        case ast.BinOp(op=op) if type(op) in OPPOSITE:
            new.op = OPPOSITE[type(op)]()
            yield new
        case ast.Compare(ops=[op, *others]) if type(op) in OPPOSITE:
            new.ops = [OPPOSITE[type(op)](), *others]
            yield new
        case ast.UnaryOp(ast.USub(), x) | ast.Call(ast.Name("abs" | "absolute"), [x]):
            yield x
        case ast.Call(ast.Name(name), args) if name in OPPOSITE:
            if len(args) < 2 or any(isinstance(x, ast.Starred) for x in args):
                new.func = ast.parse(f"_opposite({name!r})", mode="eval").body
                yield new
            else:  # each bound is dropped in turn
                for rest in (args[:i] + args[i + 1 :] for i in range(len(args))):
                    yield ast.Call(node.func, rest, node.keywords) if rest[1:] else rest[0]


def opposite(name):
    from memo.calc import functions

    return {"min": max, "max": min}.get(name) or getattr(functions, OPPOSITE[name])


def switched(key, on, off):
    return ast.IfExp(ast.Call(ast.Name("_switch", ast.Load()), [ast.Constant(key)], []), on, off)


def instrument(node, file, table):
    if not isinstance(node, ast.AST) or isinstance(node, UNTOUCHED):
        return node
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Param", "TypeVar"):
        return node
    if isinstance(node, ast.Subscript) and getattr(node.value, "id", "") == "Annotated":
        return node
    result = copy.copy(node)
    for field, x in ast.iter_fields(node):
        index = field == "slice" and isinstance(x, ast.Constant | ast.UnaryOp | ast.Slice)
        if not index and field not in ("annotation", "returns", "decorator_list"):
            parts = [instrument(y, file, table) for y in (x if isinstance(x, list) else [x])]
            setattr(result, field, parts if isinstance(x, list) else parts[0])
    if name_of(node).isupper() and len(name_of(node)) > 1 and isinstance(node.ctx, ast.Load):
        return switched(name_of(node), result, result)
    for i, variant in enumerate(variants(node)):
        key = f"{file}:{node.lineno}:{node.col_offset}-{node.end_lineno}:{node.end_col_offset}/{i}"
        mutants[key] = (f"{ast.unparse(node)}  =>  {ast.unparse(variant)}", table)
        result = switched(key, variant, result)
    return result


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", "")


def names(node, context):
    return {name_of(x) for x in ast.walk(node) if isinstance(getattr(x, "ctx", 0), context)} - {""}


def exec_module(loader, module, plain=SourceFileLoader.exec_module):
    path = Path(loader.path).resolve()
    if not path.is_relative_to(LIBRARY):
        return plain(loader, module)
    vars(module).update(_switch=switch, _opposite=opposite)
    flags = 0
    for node in ast.parse(path.read_text("utf-8")).body:
        is_table = isinstance(node, ast.Assign | ast.AnnAssign | ast.AugAssign)
        targets = (getattr(node, "targets", None) or [node.target]) if is_table else []
        made = set().union(*(names(x, ast.Store) for x in targets))
        body = [instrument(node, path.relative_to(LIBRARY), (module, made))]
        code = compile(ast.fix_missing_locations(ast.Module(body, [])), path, "exec", flags)
        flags |= code.co_flags & __future__.annotations.compiler_flag
        exec(code, vars(module))
        if is_table:
            used = ast.expr_context if isinstance(node, ast.AugAssign) else ast.Load
            tables.append((module, made, names(node, used), code))
    return None


def dependants(module, made):
    stale = {name: getattr(module, name, None) for name in made}
    for owner, stores, loads, code in tables:
        uses = any(getattr(owner, name, stale[name]) is stale[name] for name in loads & set(stale))
        if uses or (owner is module and stores & made):
            stale |= {name: getattr(owner, name, None) for name in stores}
            yield owner, stores, code


def rebuild(statements):
    ours = [vars(x) for name, x in sys.modules.items() if name.startswith(("memo.", "tests."))]
    for owner, stores, code in statements:
        old = {name: getattr(owner, name) for name in stores if hasattr(owner, name)}
        exec(code, vars(owner))
        for scope in ours:
            scope |= {k: getattr(owner, k) for k, x in old.items() if scope.get(k, old) is x}


def passes(item):
    for cached in CACHES:
        cached.cache_clear()
    try:
        item._initrequest()
        item.session._setupstate.setup(item)
        item.runtest()
    except (Exception, pytest.fail.Exception, pytest.skip.Exception):
        return False
    finally:
        item.session._setupstate.teardown_exact(None)
    return True


def survey(items, path):
    """Each test's CPU time and the switches that it reaches. Delete the file after an edit."""
    known = json.loads(path.read_text()) if path.exists() else {}
    for item in items:
        if item.nodeid not in known:
            reached.clear()
            start = time.process_time()
            if not passes(item):
                print("left out, since it does not pass:", item.nodeid, flush=True)
                reached.clear()
            known[item.nodeid] = (time.process_time() - start, sorted(reached))
    path.write_text(json.dumps(known))
    return {item: known[item.nodeid] for item in items}


def trial(key, statements, queue, cost):
    global active
    reader, writer = os.pipe()
    if not (child := os.fork()):
        ending, start, active = 1, time.process_time(), None if OPTIONS.no_op else key
        try:
            signal.setitimer(signal.ITIMER_PROF, 2 * OPTIONS.seconds + 2)
            rebuild(statements)
            left_out = False
            for i, item in enumerate(queue):
                if time.process_time() - start + cost[item] > OPTIONS.seconds:
                    left_out = True
                elif not passes(item):
                    os.write(writer, b"%d" % i)
                    break
            else:
                ending = 2 * left_out
        finally:
            os._exit(ending)
    os.close(writer)
    ending = ENDINGS.get(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), "killed")
    with os.fdopen(reader) as pipe:
        return ending, queue[int(index)] if (index := pipe.read()) else None


def pytest_runtestloop(session):
    ours = [x for name, x in sys.modules.items() if name.startswith("memo.library")]
    caches = {x for m in ours for x in vars(m).values() if hasattr(x, "cache_parameters")}
    CACHES.extend(
        x for x in caches if x.__module__.startswith("memo.library.standards.cold_formed")
    )
    cost, covering, killers = {}, defaultdict(set), defaultdict(dict)
    for item, (seconds, keys) in survey(session.items, OPTIONS.survey).items():
        cost[item] = seconds
        for key in keys:
            covering[key].add(item)
    for item in [x for x in cost if cost[x] < 0.03][::5]:  # warms the children's caches
        passes(item)
    OPTIONS.survey.with_suffix(".mutants").write_text("\n".join(mutants))
    wanted = OPTIONS.only.read_text().split() if OPTIONS.only else [""]
    keys = sorted(key for key in mutants if key.startswith(tuple(wanted)))
    random.Random(1).shuffle(keys)
    OPTIONS.results.touch()
    done = dict(line.split("\t")[:2] for line in OPTIONS.results.read_text().splitlines())
    gc.freeze()
    for key in (key for key in keys if key not in done):
        statements = list(dependants(*mutants[key][1]))
        tests = covering[key].union(*(covering[x] for _, made, _ in statements for x in made))
        file, line = key.split(":")[:2]
        near, turns, rank = killers[file], Counter(), {}
        # Cheap tests go first, but a function's many cases take turns with other functions.
        for item in sorted(tests, key=lambda x: (cost[x], x.nodeid)):
            turns[item.function] += 1
            distance = min((abs(int(line) - x) for x in near.get(item, ())), default=200)
            rank[item] = cost[item] * turns[item.function] ** 0.5 * min(distance + 2, 100)
        queue, start = sorted(rank, key=rank.get), time.monotonic()
        done[key], killer = trial(key, statements, queue, cost) if queue else ("not covered", None)
        if killer:
            near.setdefault(killer, []).append(int(line))
        by, spent = getattr(killer, "nodeid", ""), f"{time.monotonic() - start:.2f}"
        with OPTIONS.results.open("a") as out:
            print(key, done[key], mutants[key][0], by, spent, sep="\t", file=out)
    for (package, ending), n in sorted(
        Counter((Path(k.split(":")[0]).parent, x) for k, x in done.items()).items()
    ):
        print(package, ending, n)
    return True


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other arguments go to pytest.")
    parser.add_argument("--survey", type=Path, required=True, help="cache of the tests' coverage")
    parser.add_argument("--results", type=Path, required=True, help="a line a mutant; resumed")
    parser.add_argument("--only", type=Path, help="file of mutants' keys, or their beginnings")
    parser.add_argument("--seconds", type=float, default=1, help="CPU for each mutant's tests")
    parser.add_argument("--no-op", action="store_true", help="turn none on: all must survive")
    OPTIONS, for_pytest = parser.parse_known_args()
    CACHES = []
    SourceFileLoader.exec_module = exec_module
    pytest.main(["-n0", "-qs", "--assert=plain", *for_pytest], plugins=[sys.modules[__name__]])
