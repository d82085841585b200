"""The study's chart: each signal's mean time loss under each plan, as SVG."""

import math

WIDTH, HEIGHT = 880, 420
LEFT, RIGHT, TOP, BOTTOM = 64, 16, 44, 64
TICKS_S = (5, 10, 20, 30, 50, 100, 200, 300, 500, 1000, 2000, 5000, 10000)

# Shapes as well as colors tell the plans apart. Later ones are drawn on top.
MARKS = {
    "city": '<path d="M-3.5-3.5l7 7m0-7l-7 7" stroke="#77767b" stroke-width="1.5"/>',
    "webster": '<path d="M0-5l4.5 8h-9z" fill="#e66100"/>',
    "shortest-cycle": '<rect x="-4" y="-4" width="8" height="8" fill="none" stroke="#26a269" stroke-width="1.3"/>',
    "least-delay": '<circle r="3.5" fill="#1a5fb4"/>',
}


def text(x: float, y: float, words: str, anchor: str = "middle", angle: int = 0) -> str:
    return f'<text transform="translate({x:.1f} {y:.1f}) rotate({angle})" text-anchor="{anchor}">{words}</text>'


def mark(plan: str, x: float, y: float) -> str:
    return f'<g transform="translate({x:.1f} {y:.1f})">{MARKS[plan]}</g>'


def draw(losses_s: dict[str, dict[str, float]], labels: dict[str, str]) -> str:
    """`losses_s` is by INTID and plan."""
    values = [loss_s for by_plan in losses_s.values() for loss_s in by_plan.values()]
    low = max((tick for tick in TICKS_S if tick <= min(values)), default=min(values))
    high = min((tick for tick in TICKS_S if tick >= max(values)), default=max(values))
    floor = HEIGHT - BOTTOM
    pitch = (WIDTH - LEFT - RIGHT) / len(losses_s)

    def y_of(loss_s: float) -> float:
        return floor - (floor - TOP) * math.log(loss_s / low) / math.log(high / low)

    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
             'font-family="sans-serif" font-size="12" fill="#241f31">',
             "<title>Mean time loss in SUMO at each signal, under four plans</title>",
             f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>',
             text(18, (TOP + floor) / 2, "Mean time loss, s/veh (log scale)", angle=-90),
             text((LEFT + WIDTH - RIGHT) / 2, HEIGHT - 10, "Tempe signal, in the order of the Webster script’s loss")]
    for tick in (tick for tick in TICKS_S if low <= tick <= high):
        parts += [f'<path d="M{LEFT} {y_of(tick):.1f}H{WIDTH - RIGHT}" stroke="#deddda"/>',
                  text(LEFT - 8, y_of(tick) + 4, str(tick), "end")]
    for place, (plan, label) in enumerate(labels.items()):
        x = LEFT + 8 + place * (WIDTH - LEFT) / len(labels)
        parts += [mark(plan, x, 20), text(x + 10, 24, label, "start")]
    for place, signal in enumerate(sorted(losses_s, key=lambda signal: losses_s[signal]["webster"])):
        x = LEFT + (place + 0.5) * pitch
        parts += [f'<path d="M{x:.1f} {TOP}V{floor}" stroke="#f0efed"/>', text(x + 4, floor + 8, signal, "end", -90)]
        parts += [mark(plan, x, y_of(losses_s[signal][plan])) for plan in MARKS]
    return "\n".join([*parts, "</svg>\n"])
