"""A figure that shows in a notebook."""
import os
from collections.abc import Callable
from typing import Optional, Union


class Figure:
    """One of rpkit's figures. As a cell's last value it shows in a notebook."""

    def __init__(self, draw: Callable[[Optional[bytes]], Optional[str]]) -> None:
        self._draw = draw
        self.svg = draw(None) or ''

    def save(self, path: Union[str, 'os.PathLike[str]']) -> None:
        """Write it as .pdf, .svg, .png, .eps, .tex or .gp."""
        name = os.fsencode(path)
        if b'\0' in name:
            raise ValueError('a path cannot hold a null character')
        self._draw(name)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return '<rpkit.Figure: it shows in a notebook, and save() writes it>'
