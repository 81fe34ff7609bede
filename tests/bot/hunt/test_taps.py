from decimal import Decimal
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.taps import LARGEST_ERROR, MOST_TAPS, tap_through
from bot.hunt.taps import MOST_PICKS, first_prices, keenness_shifts, offer
from storage.records import Room

EVEN = [900.0] * 3


def test_a_pick_makes_that_room_dearer():
    assert offer(EVEN, [1, 1, 1], []).prices == (900, 900, 900)
    assert offer(EVEN, [1, 1, 1], [0]).prices == (1030, 835, 835)


def test_three_rooms_always_total_the_rent():
    for picks in product(range(3), repeat=4):
        for count in range(1, 5):
            assert sum(offer(EVEN, [1, 1, 1], picks[:count]).prices) == 2700


@pytest.mark.parametrize("rooms", MOST_TAPS)
def test_few_taps_find_the_values(rooms):
    people = [tap_through(true) for true in np.random.default_rng(0).normal(900, 100, (60, rooms))]
    assert np.median([each.taps for each in people]) <= MOST_TAPS[rooms]
    assert np.median([each.error for each in people]) <= LARGEST_ERROR


def test_rooms_that_differ_far_more_than_usual_are_still_found():
    assert tap_through(np.array([1500.0, 900.0, 300.0])).error <= LARGEST_ERROR


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(
    st.lists(st.integers(1, 3), min_size=2, max_size=8),
    st.sampled_from([25, 883.33, 1e6]),
    st.data(),
)
def test_any_picks_keep_the_total_and_come_to_an_end(beds, share, data):
    picks = []
    while not (shown := offer([share] * len(beds), beds, picks)).is_final:
        assert np.average(np.array(shown.prices, float), weights=beds) == pytest.approx(
            share, 0.003
        )
        picks.append(data.draw(st.integers(0, len(beds) - 1)))
    assert len(picks) <= MOST_PICKS
    assert min(shown.prices) >= 0


def test_first_prices_follow_asking_prices_and_else_half_follow_sizes():
    sized = [Room(name="A", square_metres=18), Room(name="B", square_metres=12)]
    assert first_prices(sized, Decimal(1000)) == pytest.approx([1100, 900])
    priced = [Room(name="A", asking_price=1200, beds=2), Room(name="B", asking_price=900)]
    assert first_prices(priced, Decimal(700)) == pytest.approx([600, 900])
    assert first_prices([sized[0], Room(name="B")], Decimal(1000)) == [1000, 1000]


def test_keenness_is_in_round_money():
    assert keenness_shifts(Decimal(900)) == [90, 45, 0, -90]
    assert keenness_shifts(Decimal("883.33")) == [90, 45, 0, -90]
