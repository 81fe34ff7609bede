"""The proof behind /why: what each room and place is worth to a member, less what it costs."""

from collections.abc import Iterator

from bot.actions import action
from bot.hunt import facts, shares, trades
from bot.hunt.trades import Prospect
from bot.messages import Message
from bot.text import literal
from bot.wording.common import named
from bot.wording.language import Language
from bot.wording.results import comparisons, sums
from bot.wording.results.remarks import ABOUT_PLAIN
from storage.records import Hunt, Member, Result


def of_result(say: Language, hunt: Hunt, result: Result, member: Member, page: int) -> Message:
    """The sums behind /why, in one member's own numbers."""
    places, own = facts.apartments(hunt), trades.own_prospect(hunt, result, member)
    entries = [
        say("The rooms of {place}:", place=named(places[result.apartment])),
        sums.line(say, hunt, say("{room} (yours)", room=literal(own.room)), own),
        *(
            sums.line(say, hunt, literal(each.room), each)
            for each in trades.other_rooms(hunt, result, member)
        ),
    ]
    if others := comparisons.other_apartments(hunt, result, member):
        heading = (
            say("Your room in each other place, after the trades in /script:")
            if result.trades
            else say("Your room in each other place, at its fair rent:")
        )
        entries += ["", heading, *sums.by_apartment(say, hunt, others)]
    entries += ["", *_notes(say, hunt, result, member, own)]
    stem = action("why", hunt.id, "sums")
    return sums.paged(say, hunt, say("The arithmetic"), say(sums.HOW_TO_READ), entries, stem, page)


def _notes(
    say: Language, hunt: Hunt, result: Result, member: Member, own: Prospect
) -> Iterator[str]:
    if own.gain < 0:
        yield say(
            "You pay {amount} more than you said it is worth.", amount=say.money(hunt, -own.gain)
        )
        if -own.gain > shares.parts(hunt, result, member, with_compromise=True).compromise:
            yield say(
                "The whole cost has to be covered, so only the differences between your amounts "
                "count."
            )
        if member.budget is None:
            yield say("If you need a limit, set a /budget.")
    if result.rule == "plain":
        yield say(ABOUT_PLAIN)
