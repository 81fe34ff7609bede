"""A program written against the first release's names and signatures still runs."""

import json
from pathlib import Path

import pytest

from tests.release.surface import describe

RELEASED = json.loads((Path(__file__).parent / "surface-0.1.json").read_text(encoding="utf-8"))


def takes_every_old_call(old, new):
    old, new = old.split(), new.split()
    positional = [each.rstrip("=") for each in old if not each.startswith("*")]
    is_optional = {each.strip("*="): each.endswith("=") for each in new}
    was_required = {each.strip("*=") for each in old if not each.endswith("=")}
    return (
        [each.rstrip("=") for each in new[: len(positional)]] == positional
        and all(each.strip("*=") in is_optional for each in old)
        and all(is_optional[name] or name in was_required for name in is_optional)
    )


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_name_is_still_offered(name):
    now = describe(name)
    for member, parameters in RELEASED[name].items():
        assert member in now
        if parameters is not None:
            assert takes_every_old_call(parameters, now[member]), member


@pytest.mark.parametrize("new", ["b a *c=", "a b", "a b *c", "a b d *c=", "a *b *c="])
def test_a_changed_signature_is_noticed(new):
    assert takes_every_old_call("a b *c=", "a b= d= *c= *e=")
    assert not takes_every_old_call("a b *c=", new)
