"""A published tariff as pricing and billing read it."""
