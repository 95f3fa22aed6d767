"""The methods that a part may name for its working."""

from typing import Literal

Method = Literal[
    "formula",
    "statics",
    "joints",
    "virtual-displacement",
    "unit-load",
    "castigliano",
    "complementary-energy",
    "strain-energy",
    "double-integration",
    "displacement",
    "reciprocal",
    "rayleigh-ritz",
    "classification",
]
