"""The result, as the group sees it. It holds no value, gain or budget, and names nobody's envy."""

from collections.abc import Iterator

from bot.hunt import facts, shares
from bot.messages import Message
from bot.wording.common import (
    a_few,
    add_button,
    board_button,
    links_of,
    named,
    paragraphs,
    sentences,
)
from bot.wording.language import Language
from bot.wording.results import agreement, buttons, news, payments
from bot.wording.results.remarks import (
    ABOUT_PLAIN,
    BUDGET_PLAYED_A_PART,
    common_space,
    names_of,
    set_aside,
)
from storage.records import Hunt, Result

_RULES_THAT_SPARE_ENVY = {"least-envy", "robust", "lottery", "traded", "plain"}


def result(say: Language, hunt: Hunt, found: Result) -> Message:
    """The result with its reasons, and who has agreed to it so far."""
    chosen = facts.apartments(hunt)[found.apartment]
    has_breakdown = shares.has_notable_compromise(hunt, found)
    changes = hunt.changes or (hunt.announcement.changes if hunt.announcement else ())
    return Message(
        kind="result",
        title=title(say, hunt, found),
        text=payments.whole_cost(say, hunt, chosen),
        rows=payments.rows(say, hunt, found, with_compromise=has_breakdown),
        footer=paragraphs(
            _on_the_compromise(say, hunt, found) if has_breakdown else "",
            sentences(*_on_envy(say, found), common_space(say, hunt)),
            sentences(*_on_rents(say, hunt, found)),
            sentences(*_on_apartments(say, hunt, found)),
            payments.handovers(say, hunt, found),
            news.what_changed(say, hunt, changes),
            agreement.tally(say, hunt),
        ),
        links=links_of(chosen),
        buttons=[
            *buttons.agree(say, hunt),
            *buttons.rule_out(say, hunt, found),
            buttons.why(say, hunt),
            *([buttons.script(say, hunt)] if found.start else []),
            add_button(say) if found.over_budget else board_button(say, hunt),
        ],
    )


def title(say: Language, hunt: Hunt, found: Result) -> str:
    """`Take Elm, $2,700 a month`."""
    chosen = facts.apartments(hunt)[found.apartment]
    return say("Take {place}, {rate}", place=named(chosen), rate=say.rate(hunt, chosen.rent))


def _on_the_compromise(say: Language, hunt: Hunt, found: Result) -> str:
    if not found.causes:
        return say("Some pay more and some less, so that nobody prefers another place on the list.")
    return sentences(
        say(
            "The money off goes to whoever was keener on {places}, to make up for not moving "
            "there. The rest of you cover it.",
            places=names_of(say, hunt, found.causes),
        ),
        say.plural(
            "Would you never live there? Rule it out (the group sees who did), and I redo "
            "the rents.",
            "Would you never live in one of them? Rule it out (the group sees who did), and "
            "I redo the rents.",
            len(found.causes),
        ),
    )


def _on_envy(say: Language, found: Result) -> Iterator[str]:
    if len(found.seats) == 1:
        return
    if not found.has_envy and found.rule == "universal":
        yield say("By your own answers, nobody would swap for any room on the list.")
    elif not found.has_envy:
        yield say("By your own answers, nobody would swap rooms at these rents.")
    elif found.kept_rooms_leave_envy:
        yield say("Because a room is kept, someone would rather swap rooms, whatever the rents.")
    elif found.rule in _RULES_THAT_SPARE_ENVY and found.for_the_room and found.causes:
        yield say("Without the money off, nobody would swap rooms. With it, someone would.")
    elif found.rule in _RULES_THAT_SPARE_ENVY:
        yield say("Someone would rather have another's room at its rent.")
    else:
        yield sentences(
            say("Someone would rather have another's room at its rent."),
            say("This rule allows that; /solve least-envy keeps it as small as it can be."),
        )


def _on_rents(say: Language, hunt: Hunt, found: Result) -> Iterator[str]:
    if paid := [each for each in hunt.members if shares.payment(found, each) < 0]:
        yield say("A rent below zero is paid by the others to: {names}.", names=a_few(say, paid))
    if found.over_budget and found.rule == "traded":
        yield say("These rents are over someone's budget. /solve takes budgets into account.")
    elif found.over_budget and found.rule == "plain":
        yield say("Your budgets together cover no place on the list. This one comes closest.")
    elif found.over_budget:
        yield say("No place fits everyone's budget at fair rents. This one comes closest.")
    elif found.budget_played_a_part:
        yield say(BUDGET_PLAYED_A_PART)
    if found.over_budget and found.rule != "traded":
        yield say("Adding a cheaper place would help, and so would a higher /budget.")
    if found.rule == "plain":
        yield say(ABOUT_PLAIN)
    elif found.rule == "traded" and found.trades:
        yield say("You all prefer this place at the rents that you traded your way to.")
    elif found.rule not in ("least-envy", "traded"):
        yield say("Rule: {rule}.", rule=found.rule)


def _on_apartments(say: Language, hunt: Hunt, found: Result) -> Iterator[str]:
    places, taken = facts.apartments(hunt), {seat.room for seat in found.seats.values()}
    if spare := [named(room) for room in places[found.apartment].rooms if room.name not in taken]:
        yield say("Left empty: {rooms}.", rooms=say.listed(spare))
    if len(found.odds) > 1:
        odds = (f"{named(places[at])} {say.percent(chance)}" for at, chance in found.odds.items())
        yield say(
            "It won a draw with these odds: {odds}. The draw stands until something changes.",
            odds=say.listed(odds),
        )
    elif found.tied_with:
        yield say(
            "It tied with {places}: as a group you like them equally.",
            places=names_of(say, hunt, found.tied_with),
        )
    causes = found.causes if shares.has_notable_compromise(hunt, found) else ()
    if others := [at for at in found.runners_up if at not in (*found.tied_with, *causes)]:
        yield say("Next best: {places}.", places=names_of(say, hunt, others))
    yield from set_aside(say, hunt, found)
