"""What the pack of a whole building says."""
