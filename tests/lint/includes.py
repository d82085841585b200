#!/usr/bin/python3
"""Checks that includes point one way, and that GLPK and the toolkits stay in their layers."""

import re
import sys
from pathlib import Path

INCLUDE = re.compile(r'\s*#\s*include\s*([<"])([^>"]+)')

# A layer may include itself and those of a lower rank.
RANKS = {"model": 0, "analysis": 1, "solver": 2, "draw": 3, "formats": 3, "app": 4, "cli": 4}

# The start of a library's header, and the layers that may include it.
LIBRARIES = {
    ("glpk",): {"solver"},
    ("gtk/", "gdk/", "gsk/", "adwaita"): {"app"},
    ("cairo", "pango/"): {"draw", "app"},
    ("libxml/", "gsf/", "csv.h"): {"formats"},
}


def is_allowed(layer: str, header: str, is_quoted: bool) -> bool:
    for starts, layers in LIBRARIES.items():
        if header.startswith(starts):
            return layer in layers
    other = header.split("/")[0]
    if other in RANKS:
        return ".." not in header and (other == layer or RANKS[other] < RANKS[layer])
    return not is_quoted or header == "config.h"


def main() -> int:
    faults = []
    for path in sorted(Path("src").rglob("*.[ch]")):
        layer = path.parts[1]
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            match = INCLUDE.match(line)
            if match and not is_allowed(layer, match[2], match[1] == '"'):
                faults.append(f"{path}:{number}: {layer}/ may not include {match[2]}")
    print(*faults, sep="\n", end="\n" if faults else "")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
