"""A language that has only its TOML file is understood."""

import subprocess
import sys
from pathlib import Path

import bot

FINNISH = """
[amounts]
each = "kukin"
week = "viikossa"
thousand = "tonnia"
rest = "muut"
room = "huone"
around_a_count = "meitä, on"
[ordinals]
2 = "toinen"
[numbers]
4 = "neljä"
"""

# The words are indexed once in a process, so this needs its own.
READING = """
import sys, tomllib
from importlib.util import module_from_spec, spec_from_file_location

spec = spec_from_file_location("bot.reading.languages", sys.argv[1])
loader = sys.modules[spec.name] = module_from_spec(spec)
spec.loader.exec_module(loader)
loader.languages()["fi"] = tomllib.loads(sys.argv[2])

from decimal import Decimal
from bot.hunt.money import Terms
from bot.reading import read_count, read_values
from storage.records import Room

rooms = [Room(name="Up"), Room(name="Down")]
for text in ("1,2 tonnia kukin", "toinen 800 muut 900", "huone 2 700 muut 950", "210 180 viikossa"):
    print(*map(int, read_values(text, rooms, Decimal(1800), Terms("EUR")).amounts))
print(read_count("meitä on neljä"))
"""


def test_a_new_language_needs_no_code():
    package = Path(bot.__file__).parent
    loader = package / "reading/languages/__init__.py"
    command = [sys.executable, "-X", "utf8", "-c", READING, loader, FINNISH]
    printed = subprocess.check_output(command, cwd=package.parent, text=True)
    assert printed.splitlines() == ["1200 1200", "900 800", "950 700", "910 780", "4"]
