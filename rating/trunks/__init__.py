"""Trunk groups and their minutes: the pages, the API, and the watch for lost traffic."""
