"""What staff see and edit of a revision before it is published."""
