"""Texts that each concern some rows, joined into a cell for every row."""

import numpy as np

from compliance.engine.gaps import Array, Mask


class Remarks:
    def __init__(self, size: int, separator: str) -> None:
        self._size = size
        self._separator = separator
        self._rows: dict[str, Mask] = {}

    def add(self, text: str, concerns: Mask, among: Array) -> None:
        """`concerns` has an entry for each row that is numbered in `among`, or one for them all."""
        if concerns.any():
            self._rows.setdefault(text, np.zeros(self._size, dtype=bool))[among] |= concerns

    def cells(self) -> list[str]:
        """Most rows are alike, so each distinct cell is joined once."""
        if not self._rows:
            return [""] * self._size
        texts, table = np.array(list(self._rows)), np.column_stack(list(self._rows.values()))
        packed = np.packbits(table, axis=1)
        _, examples, kinds = np.unique(
            packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True
        )
        distinct = [self._separator.join(texts[table[row]].tolist()) for row in examples]
        return [distinct[kind] for kind in kinds.tolist()]
