"""The linear greedy in floats, as a user might write it: a port of plain.c."""

Point = tuple[float, float]


def area(a: Point, b: Point, c: Point) -> float:
    """Positive if c lies to the left of the ray from a through b."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def solver(v: list[Point], altitude: float) -> list[float]:
    last = len(v) - 1
    parent = [last] * len(v)

    def tangent(p: Point, u: int) -> int:
        while u != last and area(p, v[u], v[parent[u]]) >= 0:
            u = parent[u]
        return u

    def closed(deadline: float, a: Point, b: Point) -> float:
        if b[1] <= a[1]:
            return deadline
        return min(deadline, a[0] + (altitude - a[1]) * (b[0] - a[0]) / (b[1] - a[1]))

    for i in reversed(range(last)):
        parent[i] = tangent(v[i], i + 1)
    deadline = v[last][0]
    for i in range(last):
        if v[i][0] >= deadline:
            break
        deadline = closed(deadline, v[i], v[parent[i]])

    guards: list[float] = []
    first, hidden = 0, True
    while hidden and len(guards) <= last:
        guards.append(deadline)
        guard, deadline, hidden = (deadline, altitude), v[last][0], False
        while first <= last and v[first][0] <= guard[0]:
            first += 1
        horizon = first
        for i in range(first + 1, last + 1):
            if hidden and v[i - 1][0] >= deadline:
                break
            above = area(guard, v[horizon], v[i])
            if above < 0:
                hidden, deadline = True, closed(deadline, v[i], v[parent[i]])
                continue
            if horizon != i - 1:
                (x, y), below = v[i - 1], area(guard, v[horizon], v[i - 1])
                share = below / (below - above)
                shadow = (x + share * (v[i][0] - x), y + share * (v[i][1] - y))
                deadline = closed(deadline, shadow, v[tangent(shadow, i)])
            horizon = i
    return guards
