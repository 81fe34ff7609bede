"""What the two pictures show. Each repeats what its message says in words."""

from decimal import Decimal

from bot.hunt import facts
from bot.messages import Bar, Chart, Label, Panel
from bot.text import literal
from bot.wording.words import money, named, rate, signed
from storage.records import Apartment, Hunt, Member, Result


def of_result(hunt: Hunt, result: Result) -> Chart:
    chosen = facts.apartments(hunt)[result.apartment]
    bars = [
        Bar(
            label=Label(text=named(member), stand_in=f"Person {place}"),
            detail=_room(chosen, seat.room),
            length=float(seat.rent),
            figure=f"{money(hunt, seat.rent)} · {seat.rent / (chosen.rent or 1):.0%}",
            stands_out=True,
        )
        for place, member in enumerate(hunt.members, start=1)
        for seat in [result.seats[member.number]]
    ]
    return Chart(
        title=Label(text=named(chosen), stand_in="Who pays what"),
        panels=[Panel(heading=Label(text=rate(hunt, chosen.rent)), bars=bars)],
        alt_text=f"Bar chart of each person's room and share of the rent of {named(chosen)}. "
        "The message before it has the same figures.",
    )


def of_deals(
    hunt: Hunt, result: Result, member: Member, deals: dict[int, Decimal], average: Decimal | None
) -> Chart:
    chosen = facts.apartments(hunt)[result.apartment]

    def bar(label: Label, deal: Decimal, *, is_mine: bool, detail: str = "") -> Bar:
        return Bar(
            label=label,
            detail=Label(text=detail) if detail else None,
            length=float(deal),
            figure=signed(hunt, deal),
            stands_out=is_mine,
        )

    rooms = [
        bar(
            _room(chosen, result.seats[number].room),
            deal,
            is_mine=is_mine,
            detail="yours" * is_mine,
        )
        for number, deal in deals.items()
        for is_mine in [number == member.number]
    ]
    panels = [Panel(heading=Label(text="Each room: its worth to you, less its rent"), bars=rooms)]
    if average is not None:
        places = [
            bar(
                Label(text=named(chosen), stand_in="This place"), deals[member.number], is_mine=True
            ),
            bar(Label(text=f"Average of all {len(result.start)}"), average, is_mine=False),
        ]
        panels.append(
            Panel(heading=Label(text="This place against the list, at fair rents"), bars=places)
        )
    return Chart(
        title=Label(text="Your deal"),
        panels=panels,
        alt_text="Bar chart of your deal in each room, and in this place against the list. "
        "The message before it has the same figures.",
    )


def _room(apartment: Apartment, room: str) -> Label:
    place = [each.name for each in apartment.rooms].index(room) + 1
    return Label(text=literal(room), stand_in=f"Room {place}")
