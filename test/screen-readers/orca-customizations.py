"""Orca loads this file as it starts. It prints each phrase that Orca would send to a synthesizer."""

import json

from orca import settings, speech

settings.speechServerFactory = "none"
settings.speechFactoryModules = []
settings.enableBraille = False
settings.enableSound = False
settings.enableKeyEcho = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False


def print_phrase(text: str, *_) -> None:
    print(json.dumps(text), flush=True)


speech._speak = print_phrase
