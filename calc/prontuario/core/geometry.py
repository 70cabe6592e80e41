"""Plane geometry for drawings. y runs down the page; angles are in degrees, anticlockwise from the right."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

Point = tuple[float, float]


def polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(math.radians(angle)), centre[1] - radius * math.sin(math.radians(angle))


def arc(centre: Point, radius: float, start: float = 0, end: float = 360) -> list[Point]:
    """Points along an arc, close enough to look round; a whole circle by default."""
    steps = max(2, math.ceil(abs(end - start) / (5 if radius > 25 else 12)))
    return [polar(centre, radius, start + (end - start) * step / steps) for step in range(steps + 1)]


def box(left: float, top: float, width: float, height: float) -> list[Point]:
    return [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]


def mirrored(points: Iterable[Point], *, x: float | None = None, y: float | None = None) -> list[Point]:
    """The points mirrored in a vertical or horizontal axis, in reverse order, so that half + mirrored(half) closes."""
    return [(px if x is None else 2 * x - px, py if y is None else 2 * y - py) for px, py in points][::-1]


def hatch_lines(rings: Iterable[Sequence[Point]], slope: int, spacing: float) -> Iterator[tuple[Point, Point]]:
    """The 45° lines inside the rings; a ring inside another is a hole. Slope 1 rises to the right, -1 falls.

    Real lines, not an SVG pattern: they need no id on the page and survive import into CAD.
    """
    step = spacing * math.sqrt(2)
    crossings: dict[int, list[Point]] = {}
    for ring in rings:
        corners = [(x, y, across := (x + slope * y) / step, math.ceil(across)) for x, y in ring]
        for (x1, y1, first, start), (x2, y2, second, end) in pairwise([*corners, corners[0]]):
            for line in range(start, end) if start < end else range(end, start):
                share = (line - first) / (second - first)
                crossings.setdefault(line, []).append((x1 + share * (x2 - x1), y1 + share * (y2 - y1)))
    for points in crossings.values():
        points.sort()
        yield from zip(points[::2], points[1::2], strict=False)
