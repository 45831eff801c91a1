"""Settings for a product that many users sign in to. A real hash takes half a second."""

from tariffweb.settings import *  # noqa: F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
