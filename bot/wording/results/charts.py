"""The picture under /script, with what its words leave out: shares, and the places passed over."""

from bot.hunt import facts, shares, trades
from bot.messages import Bar, Chart, Label, Panel
from bot.text import literal
from bot.wording.common import named
from bot.wording.language import Language
from storage.records import Apartment, Hunt, Result, Seats

_MOST_BARS = 16
_MOST_PANELS = 3


def of_apartments(say: Language, hunt: Hunt, result: Result) -> Chart:
    """What each would pay, and what share that is, in the chosen place and its closest rivals."""
    splits = trades.after_trades(result.start, result.trades) | {result.apartment: result.seats}
    ranked = dict.fromkeys([result.apartment, *result.causes, *result.runners_up])
    count = min(_MOST_PANELS, _MOST_BARS // len(hunt.members))
    shown = [facts.apartments(hunt)[number] for number in ranked if number in splits][:count]
    return Chart(
        title=Label(text=say("Who would pay what")),
        panels=[_panel(say, hunt, result, each, splits[each.number]) for each in shown],
        alt_text=say(
            "Bar chart of each person's room, payment and share of the cost in {places}.",
            places=say.listed(map(named, shown)),
        ),
    )


def _panel(say: Language, hunt: Hunt, result: Result, apartment: Apartment, seats: Seats) -> Panel:
    is_chosen, whole = apartment.number == result.apartment, facts.whole_cost(hunt, apartment)
    rooms = [room.name for room in apartment.rooms]
    bars = []
    for position, member in enumerate(hunt.members, start=1):
        seat = seats[member.number]
        cost = seat.rent + shares.per_head(hunt, member, facts.other_costs(hunt, apartment))
        cost = shares.payment(result, member) if is_chosen else cost
        room = say("Room {number}", number=rooms.index(seat.room) + 1)
        bars.append(
            Bar(
                label=Label(text=named(member), stand_in=say("Person {number}", number=position)),
                detail=Label(text=literal(seat.room), stand_in=room),
                length=float(cost),
                figure=f"{say.money(hunt, cost)} · {say.percent(cost / (whole or 1))}",
                stands_out=is_chosen,
            )
        )
    rate = say.rate(hunt, whole)
    if whole != apartment.rent:
        rate = say("{rate} in all", rate=rate)
    stand_in = say("Place {number}", number=hunt.apartments.index(apartment) + 1)
    return Panel(heading=Label(text=f"{named(apartment)}\n{rate}", stand_in=stand_in), bars=bars)
