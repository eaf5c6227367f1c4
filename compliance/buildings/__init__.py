"""A whole building: its loads taken down, every wall checked, and one answer."""
