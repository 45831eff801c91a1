"""The arithmetic of a call's price, and its explanation."""
