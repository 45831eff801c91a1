"""Rated calls in the database: writing them, reading them back, and proving them."""
