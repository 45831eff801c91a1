"""Keeps every released import path working after its code has moved."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

# Old path: new path. A package's row covers the modules in it. Where the old path is still a
# module, it keeps what it has and takes the rest from the new one. "module:name" moves one name.
MOVES = {
    "accounts.operations.contracts:end_service": "accounts.operations.service_dates",
    "billing.actions.payments:ImportPayments": "billing.actions.bank",
    "billing.api.resources:Reports": "reports.api",
    "billing.composing.loading:FIRST_UNSEEN_DAY": "rating.store.unseen",
    "billing.api.serializers:ReportSerializer": "reports.api",
    "billing.forms": "reports.filters",
    "billing.documents.invoice_pdf:SLIP_HEIGHT": "billing.documents.slip",
    "billing.operations.payments:PaymentImport": "billing.operations.payment_files",
    "billing.operations.payments:import_payments": "billing.operations.payment_files",
    "billing.queries.reports": "reports.queries.catalogue",
    "billing.views.reports": "reports.views.report_pages",
    "common.actions": "common.web.actions",
    "common.activity": "common.audit.activity",
    "common.admin": "common.web.admin",
    "common.api": "common.web.api",
    "common.api_defaults": "common.web.api_defaults",
    "common.bulk": "common.db.bulk",
    "common.change_words": "common.audit.change_words",
    "common.changes": "common.audit.changes",
    "common.charts": "common.web.charts",
    "common.commands": "common.running.commands",
    "common.digests": "common.files.digests",
    "common.fields": "common.web.fields",
    "common.filters": "common.web.filters",
    "common.frames": "common.files.frames",
    "common.history": "common.audit.history",
    "common.idempotency": "common.web.idempotency",
    "common.limits": "common.files.limits",
    "common.locks": "common.db.locks",
    "common.pdf": "common.files.pdf",
    "common.problems": "common.web.problems",
    "common.related": "common.db.related",
    "common.roles": "common.web.roles",
    "common.spreadsheets": "common.files.spreadsheets",
    "common.table_export": "common.web.table_export",
    "common.tables": "common.web.tables",
    "common.tabular": "common.files.tabular",
    "common.threads": "common.running.threads",
    "common.views": "common.web.views",
    "common.work": "common.running.work",
    "rating.access": "rating.pipeline.access",
    "rating.audit": "rating.store.audit",
    "rating.classifying": "rating.pipeline.classifying",
    "rating.dialling": "rating.pipeline.dial_plan",
    "rating.directory": "rating.pipeline.directory",
    "rating.downloads": "rating.intake.rejected_rows",
    "rating.duplicates": "rating.intake.duplicates",
    "rating.engine.explanation": "rating.engine.explaining",
    "rating.engine.quote": "rating.engine.rate_lookup",
    "rating.explaining": "rating.store.pricing_again",
    "rating.formats": "rating.intake.formats",
    "rating.list_rates": "rating.pipeline.list_rates",
    "rating.matching": "rating.pipeline.matching",
    "rating.operations.archiving:archived_months": "rating.queries",
    "rating.operations.archiving:refuse_archived": "rating.intake.reading",
    "rating.operations.held:STORED": "rating.store.reading_back",
    "rating.outcome": "rating.pipeline.outcome",
    "rating.pipeline": "rating.pipeline.steps",
    "rating.previewing": "rating.intake.previewing",
    "rating.quoting": "rating.pipeline.price_check",
    "rating.reading": "rating.intake.reading",
    "rating.records": "rating.intake.records",
    "rating.repricing": "rating.engine.what_if",
    "rating.spool": "rating.intake.spool",
    "rating.store": "rating.store.writing",
    "rating.stored_calls": "rating.store.reading_back",
    "rating.windows": "rating.store.windows",
    "tariffs.access_classes": "tariffs.filed.access_classes",
    "tariffs.differences": "tariffs.drafting.differences",
    "tariffs.filing": "tariffs.filed.filing",
    "tariffs.grid": "tariffs.drafting.grid",
    "tariffs.holiday_dates": "tariffs.filed.holiday_dates",
    "tariffs.mileage": "tariffs.filed.mileage",
    "tariffs.operations.price_lists:ALIASES": "tariffs.decks.columns",
    "tariffs.operations.price_lists:DeckRow": "tariffs.decks.columns",
    "tariffs.operations.price_lists:NAMES": "tariffs.decks.columns",
    "tariffs.operations.price_lists:SECONDS": "tariffs.decks.columns",
    "tariffs.promotion_limits": "tariffs.filed.promotion_limits",
    "tariffs.rate_files": "tariffs.drafting.rate_files",
    "tariffs.rules": "tariffs.filed.rules",
    "tariffs.sheet": "tariffs.drafting.sheet",
    "tariffs.soundness": "tariffs.drafting.soundness",
    "tariffs.working_days": "tariffs.filed.working_days",
    "tariffweb.admin_site": "tariffweb.staff.admin_site",
    "tariffweb.backups": "tariffweb.running.backups",
    "tariffweb.cli": "tariffweb.running.cli",
    "tariffweb.daily": "tariffweb.running.daily",
    "tariffweb.embedded": "tariffweb.running.embedded",
    "tariffweb.installation": "tariffweb.running.installation",
    "tariffweb.logs": "tariffweb.running.logs",
    "tariffweb.middleware": "tariffweb.staff.middleware",
    "tariffweb.monitoring": "tariffweb.running.monitoring",
    "tariffweb.navigation": "tariffweb.pages.navigation",
    "tariffweb.secret_key": "tariffweb.running.secret_key",
    "tariffweb.sign_in": "tariffweb.staff.sign_in",
    "tariffweb.throttling": "tariffweb.staff.throttling",
    "tariffweb.timeline": "tariffweb.pages.timeline",
    "tariffweb.tokens": "tariffweb.staff.tokens",
}
_LEFT = {old.partition(":")[0] for old in MOVES}
_INSIDE = tuple(f"{old}." for old in MOVES)


class _SameModule(Loader):
    """Both paths give one module, so its classes and state are not made twice."""

    def __init__(self, new_path: str) -> None:
        self.new_path = new_path

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(self.new_path)


class _WithMovedNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)

        def moved(name: str) -> Any:
            new_path = MOVES.get(f"{self.name}:{name}") or MOVES.get(self.name)
            # `from package import module` asks here before it looks for the module.
            is_module = PathFinder.find_spec(name, vars(module).get("__path__", []))
            if not new_path or is_module or name.startswith("__"):
                raise AttributeError(f"module {self.name!r} has no attribute {name!r}")
            return getattr(import_module(new_path), name)

        vars(module)["__getattr__"] = moved


class _OldPaths(MetaPathFinder):
    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, module = fullname.rpartition(".")
        if fullname.startswith(_INSIDE) and (now := sys.modules[package].__name__) != package:
            is_there = PathFinder.find_spec(module, path) or f"{now}.{module}" in MOVES
            return ModuleSpec(fullname, _SameModule(f"{now}.{module}")) if is_there else None
        if fullname not in _LEFT:
            return None
        spec = PathFinder.find_spec(fullname, path)
        # A folder left with nothing but compiled files has no origin.
        if spec and spec.origin:
            spec.loader = _WithMovedNames(fullname, spec.origin)
            return spec
        return ModuleSpec(fullname, _SameModule(MOVES[fullname]))


def keep_old_paths() -> None:
    if not any(isinstance(finder, _OldPaths) for finder in sys.meta_path):
        sys.meta_path.insert(0, _OldPaths())
