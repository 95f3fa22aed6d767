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

# As each follows "by".
METHOD_NAMES: dict[Method, str] = {
    "formula": "formula",
    "statics": "statics",
    "joints": "the method of joints",
    "virtual-displacement": "virtual displacements",
    "unit-load": "the unit-load method",
    "castigliano": "Castigliano's theorem",
    "complementary-energy": "complementary energy",
    "strain-energy": "strain energy",
    "double-integration": "double integration",
    "displacement": "the displacement method",
    "reciprocal": "the reciprocal theorem",
    "rayleigh-ritz": "the Rayleigh-Ritz method",
    "classification": "classification",
}
