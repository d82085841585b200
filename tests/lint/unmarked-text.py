#!/usr/bin/python3
"""Finds text that users would see but that is not marked for translation."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

WORD = re.compile(r"[A-Za-z]{3}")
SHOWN_PROPERTIES = {"label", "title", "subtitle", "description", "heading", "body", "text", "tooltip-text",
                    "placeholder-text", "accept-label", "cancel-label"}
PRODUCT_NAME = "Greensplit"

# A call that shows its last argument, given a bare string.
SHOWING_CALL = re.compile(
    r'\b(?:(?:gtk|adw)_\w+_(?:set_(?:label|title|subtitle|text|markup|tooltip_text|description|heading|body)'
    r'|with_label)|gtk_label_new|adw_toast_new) \((?:[^;"]*,\s*)?"([^"]*)"\);')


def unmarked_in_template(path: Path) -> Iterator[str]:
    for element in ElementTree.parse(path).iter():
        name = element.get("name", "").replace("_", "-")
        is_shown = (element.tag in ("property", "attribute") and name in SHOWN_PROPERTIES
                    or element.tag == "response")
        if is_shown and element.get("translatable") not in ("yes", "true"):
            yield element.text or ""


def main() -> int:
    found = [(path, text) for path in Path("ui").rglob("*.ui") for text in unmarked_in_template(path)]
    for path in Path("src/app").rglob("*.c"):
        found += [(path, text) for text in SHOWING_CALL.findall(path.read_text(encoding="utf-8"))]
    faults = [(path, text) for path, text in found if WORD.search(text) and text != PRODUCT_NAME]
    for path, text in faults:
        print(f"{path}: “{text}” is not marked for translation")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
