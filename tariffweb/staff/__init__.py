"""How staff and their programs get in."""
