"""Setting up, starting, watching and backing up an installation."""
