"""Sharing a part's marks between its steps."""

from __future__ import annotations

from decimal import Decimal
from functools import lru_cache

_HALF = Decimal("0.5")


@lru_cache(maxsize=1024)
def shares(marks: Decimal, *weights: float) -> tuple[Decimal, ...]:
    """In proportion, in whole marks if there are enough to go round and otherwise in halves.

    The last step always gets some, for the answer, and takes any odd fraction.
    """
    claims = [n for n, weight in enumerate(weights) if weight > 0] or [len(weights) - 1]
    grain = Decimal(1) if marks >= len(claims) + 1 or len(claims) == 1 else _HALF
    count = int(marks / grain)
    counts = dict.fromkeys(claims, 0)
    by_merit = [claims[-1], *sorted(claims[:-1], key=lambda n: -weights[n])]
    for n in by_merit[:count]:
        counts[n] = 1
    total, spare = sum(weights) or 1, count - sum(counts.values())
    for n in claims:  # most of a large number at once
        counts[n] += (extra := min(spare, max(0, int(count * weights[n] / total) - 2)))
        spare -= extra
    for _ in range(spare):
        counts[max(claims, key=lambda n: count * weights[n] / total - counts[n])] += 1
    found = [counts.get(n, 0) * grain for n in range(len(weights))]
    found[claims[-1]] += marks - count * grain
    return tuple(share.quantize(1) if share == int(share) else share for share in found)
