"""From call records to outcomes: whose call, what kind, which rates. `steps` has the order."""
