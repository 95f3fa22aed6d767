from generator.figures.shapes import Drawing, Label, Path
from generator.render.sketch import sketch


def test_a_label_wider_than_the_sketch_is_not_cut_short():
    note = "The peak is 12.5 kN m, at 7.375 m from A"
    rows = sketch(Drawing(20, 10, (Path(((0, 5), (20, 5))), Label((10, 2), note, note)), ""), 24)
    assert max(map(len, rows)) <= 24
    assert " ".join(rows).endswith(note)
