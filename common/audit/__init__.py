"""Who did and changed what."""
