"""PostgreSQL helpers."""
