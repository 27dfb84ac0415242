"""What the local score hands on to the pooled one."""

from typing import NamedTuple


class Evidence(NamedTuple):
    odds: float
    spelling: str
