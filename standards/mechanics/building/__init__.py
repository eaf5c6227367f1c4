"""A whole building: from its plan to the actions on each of its walls."""
