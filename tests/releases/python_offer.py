"""The names that Python code may import from a release, one to a line, and whether each is kept.

module common.money
python common.money:ZERO
python common.money:percent_of(amount, percent)
python common.periods:Period.days
standalone common.money
"""

import ast
import hashlib
import inspect
import os
import subprocess
import sys
from importlib import import_module
from inspect import Parameter
from pathlib import Path

from celery import Task
from django.db.models import Model

ROOT = Path(__file__).parents[2]
# Where Django's libraries put the fields that they take out of a class's body.
DECLARED = ("declared_fields", "_declared_fields", "declared_filters", "base_columns")
DJANGOS_OWN = ("Meta", "Media", "media", "DoesNotExist", "MultipleObjectsReturned")
BY_POSITION = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)
ANY_MORE = {Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD}


def packages():
    found = (path.parent.name for path in ROOT.glob("*/__init__.py"))
    return sorted(set(found) - {"tests", "benchmarks"})


def list_offer():
    modules = [
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        for package in packages()
        for path in sorted((ROOT / package).rglob("*.py"))
        if "migrations" not in path.parts
    ]
    for name in modules:
        yield f"module {name}"
        yield from (f"python {name}:{each}" for each in _offered_by(import_module(name)))
    # That one sets Django up, for all that follow.
    modules.remove("tariffweb.wsgi")
    failures = failures_without_django(modules)
    yield from (f"standalone {name}" for name in modules if name not in failures)


def list_migrations():
    for path in ROOT.glob("*/migrations/0*.py"):
        digest = hashlib.sha256(path.read_text(encoding="utf-8").encode()).hexdigest()[:16]
        yield f"migration {path.relative_to(ROOT)} {digest}"


def failures_without_django(modules):
    """Those that cannot be a program's first import, each with its error."""
    # Importing tariffweb names the settings, which the others must do without.
    in_order = sorted(modules, key=lambda name: name.startswith("tariffweb"))
    command = [sys.executable, "-m", "tests.releases.first_imports", *in_order]
    variables = {k: v for k, v in os.environ.items() if k != "DJANGO_SETTINGS_MODULE"}
    lines = subprocess.check_output(command, cwd=ROOT, env=variables, text=True).splitlines()
    return dict(line.split(" ", 1) for line in lines)


def fault(line):
    """How today's code breaks a `python` line, if it does."""
    path, bracket, arguments = line.removeprefix("python ").partition("(")
    module, name = path.split(":")
    name, _, member = name.partition(".")
    try:
        found = getattr(import_module(module), name)
    except (ImportError, AttributeError):
        return "is gone"
    if member:
        if member not in {*dir(found), *_fields(found)}:
            return "is gone"
        # Its default may be a function, which does not make it a method.
        if not bracket and member in _fields(found):
            return None
        found = getattr(found, member, None)
    if bracket:
        return call_fault(bracket + arguments, found)
    return "must now be called" if member and inspect.isfunction(found) else None


def call_fault(arguments, function):
    if not callable(function):
        return "can no longer be called"
    scope = {}
    exec(f"def released{arguments}: ...", scope)
    old, new = inspect.signature(scope["released"]).parameters, _signature(function)
    placed = [name for name in old if old[name].kind in BY_POSITION]
    named = [name for name in old if old[name].kind not in ANY_MORE]
    required = [name for name in named if old[name].default is Parameter.empty]
    problem = f"now takes {_arguments(function)}"
    if [n for n, p in new.parameters.items() if p.kind in BY_POSITION][: len(placed)] != placed:
        return problem
    if {p.kind for p in old.values()} & ANY_MORE - {p.kind for p in new.parameters.values()}:
        return problem
    try:
        for given in (named, required):
            by_name = {n: 0 for n in given if old[n].kind != Parameter.POSITIONAL_ONLY}
            new.bind(*[0] * (len(given) - len(by_name)), **by_name)
    except TypeError:
        return problem
    return None


def _offered_by(module):
    tree = ast.parse(Path(module.__file__).read_text())
    for name in {*_defined(tree), *getattr(module, "__all__", ())}:
        value = getattr(module, name)
        if inspect.isclass(value) and value.__module__ != module.__name__:
            yield name
        elif inspect.isclass(value):
            yield from _offered_by_class(name, value)
        else:
            is_function = isinstance(value, Task) or inspect.isfunction(inspect.unwrap(value))
            yield name + _arguments(value) if is_function else name


def _defined(tree):
    for node in tree.body:
        targets = getattr(node, "targets", None) or [getattr(node, "target", None)]
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            names = [node.name]
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            parts = [part for target in targets for part in getattr(target, "elts", [target])]
            names = [part.id for part in parts if isinstance(part, ast.Name)]
        else:
            names = []
        yield from (name for name in names if not name.startswith("_"))


def _offered_by_class(name, cls):
    ours = [base for base in cls.__mro__ if base.__module__.split(".")[0] in packages()]
    is_built_by_us = any("__init__" in vars(base) or "_fields" in vars(base) for base in ours)
    yield name + _arguments(cls) if is_built_by_us else name
    members = set(_fields(cls)) if ours else set()
    for base in ours:
        for member, value in vars(base).items():
            function = getattr(value, "__func__", value)
            is_our_method = inspect.isfunction(function) and (
                function.__module__ == base.__module__ and "<locals>" not in function.__qualname__
            )
            is_property = type(value).__name__ in ("property", "cached_property")
            is_inner_class = inspect.isclass(value) and value.__module__ == base.__module__
            if member.startswith("_") or member in DJANGOS_OWN or not hasattr(cls, member):
                continue
            if is_our_method and callable(getattr(cls, member)):
                yield f"{name}.{member}{_arguments(getattr(cls, member))}"
            elif is_property or is_inner_class or member.isupper():
                members.add(member)
    yield from (f"{name}.{member}" for member in members if not member.startswith("_"))


def _fields(cls):
    if issubclass(cls, Model):
        return [field.name for field in (*cls._meta.fields, *cls._meta.many_to_many)]
    declared = [name for place in DECLARED for name in getattr(cls, place, ())]
    return [*declared, *getattr(cls, "__dataclass_fields__", getattr(cls, "_fields", ()))]


def _signature(function):
    return inspect.signature(function.run if isinstance(function, Task) else function)


def _arguments(function):
    """Without types or defaults, which may change."""
    bare = [
        Parameter(p.name, p.kind, default=p.empty if p.default is p.empty else ...)
        for p in _signature(function).parameters.values()
    ]
    return str(inspect.Signature(bare)).replace("=Ellipsis", "=...")
