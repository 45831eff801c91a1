from tariffs.admin import reference, revisions, rows

__all__ = ["reference", "revisions", "rows"]
