"""Cases from a JSON Lines file: `rent`, `rooms`, `typed`, and `means` (null: save nothing)."""

import json
import os
from decimal import Decimal
from pathlib import Path

import pytest

from bot.reading import Asked, Unclear, read_answer
from bot.reading.listings import read_rent
from storage.records import Room

CASES_FILE = os.environ.get("TYPED_AMOUNTS_FILE")


def saved(case):
    rent = read_rent(case["rent"], None)
    rooms = [Room(name=name) for name in case["rooms"]]
    try:
        values = read_answer(case["typed"], Asked(rooms, rent.amount, rent.terms)).values
    except Unclear:
        return None
    return None if not values or values.slip or values.is_guess else list(values.amounts)


@pytest.mark.skipif(not CASES_FILE, reason="TYPED_AMOUNTS_FILE is not set")
def test_every_case_reads_as_given():
    lines = Path(CASES_FILE).read_text(encoding="utf-8").split("\n")
    cases = [json.loads(line, parse_float=Decimal) for line in lines if line.strip()]
    assert cases
    assert [(case, saved(case)) for case in cases if saved(case) != case["means"]] == []
