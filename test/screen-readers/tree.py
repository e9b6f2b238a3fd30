"""Answers each line of input with the test page's AT-SPI tree as a line of JSON, or with null."""

import json
import sys

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, GLib

STATES = {
    "modal": Atspi.StateType.MODAL,
    "focused": Atspi.StateType.FOCUSED,
    "invalid": Atspi.StateType.INVALID_ENTRY,
}


def children_of(node: Atspi.Accessible) -> list[Atspi.Accessible]:
    children = (node.get_child_at_index(index) for index in range(node.get_child_count()))
    return [child for child in children if child]


def find_page(node: Atspi.Accessible) -> Atspi.Accessible | None:
    if node.get_role() == Atspi.Role.DOCUMENT_WEB:
        return node if node.get_name().startswith("Test page") else None
    return next(filter(None, map(find_page, children_of(node))), None)


def describe(node: Atspi.Accessible) -> dict:
    node.clear_cache()
    states = node.get_state_set()
    attributes = node.get_attributes() or {}
    return {
        "role": node.get_role_name(),
        "ariaRole": attributes.get("xml-roles", ""),
        "live": attributes.get("live", ""),
        "name": node.get_name(),
        "description": node.get_description(),
        "text": Atspi.Text.get_text(node, 0, -1) if "Text" in node.get_interfaces() else "",
        "states": [name for name, state in STATES.items() if states.contains(state)],
        "children": [describe(child) for child in children_of(node)],
    }


# This starts the accessibility bus, which a browser looks for only once.
desktop = Atspi.get_desktop(0)
desktop.get_child_count()
print("ready", flush=True)

page = None
for _ in sys.stdin:
    try:
        desktop.clear_cache()
        page = page or find_page(desktop)
        tree = page and describe(page)
    except GLib.Error as error:
        # A node may go while it is being read.
        print(error, file=sys.stderr)
        page = tree = None
    print(json.dumps(tree), flush=True)
