"""A structure's bare outline."""

from generator.figures.shapes import Drawing, Path
from generator.questions.case import Case


def outline(case: Case, stage: str) -> Drawing:
    structure = case.analysis(stage).structure
    scale = 60 / structure.size
    left, low, _ = map(min, zip(*structure.nodes.values(), strict=True))
    at = {
        n: (5 + (p[0] - left) * scale, 5 + (p[1] - low) * scale) for n, p in structure.nodes.items()
    }
    paths = tuple(Path(tuple(at[n] for n in m.nodes), 0.6) for m in structure.members.values())
    return Drawing(70, 5 + max(y for _, y in at.values()), paths, "The structure's outline.")
