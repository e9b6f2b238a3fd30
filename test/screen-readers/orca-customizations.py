"""Orca loads this file as it starts. It prints each phrase that Orca would send to a synthesizer.

It also prints each new title of the window, once Orca has dealt with all that happened before.
"""

import json

import pyatspi
from gi.repository import GLib
from orca import orca_state, settings, speech

settings.speechServerFactory = "none"
settings.speechFactoryModules = []
settings.enableBraille = False
settings.enableSound = False
settings.enableKeyEcho = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False


def print_phrase(text: str, *_) -> None:
    print(json.dumps({"phrase": text}), flush=True)


def print_title(title: str) -> bool:
    live_regions = getattr(orca_state.activeScript, "liveRegionManager", None)
    if live_regions and len(live_regions.msg_queue):
        return GLib.SOURCE_CONTINUE
    print(json.dumps({"title": title}), flush=True)
    return GLib.SOURCE_REMOVE


def on_name_change(event: pyatspi.Atspi.Event) -> None:
    if event.source.getRole() == pyatspi.ROLE_FRAME:
        # Orca works off its queue of events at a higher priority.
        GLib.timeout_add(20, print_title, event.any_data, priority=GLib.PRIORITY_LOW)


speech._speak = print_phrase
pyatspi.Registry.registerEventListener(on_name_change, "object:property-change:accessible-name")
