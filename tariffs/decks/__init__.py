"""Carriers' rate decks: their columns, their prefixes and their rows."""
