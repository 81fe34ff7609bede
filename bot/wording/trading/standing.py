"""[Where do I stand?]: which place suits a member best at the rents traded so far."""

from bot.actions import action
from bot.hunt import facts, trades
from bot.messages import Message
from bot.wording.common import lines, named
from bot.wording.language import Language
from bot.wording.results import sums
from bot.wording.results.remarks import about_hunt
from storage.records import Hunt, Member, Negotiation


def standing(
    say: Language, hunt: Hunt, negotiation: Negotiation, member: Member, page: int
) -> Message:
    """It holds their values, so it is for their eyes only."""
    found = trades.prospects(hunt, member, trades.traded_splits(negotiation))
    ranked = dict(sorted(found.items(), key=lambda item: -item[1].gain))
    least = max(each.gain for each in found.values()) - trades.slack(hunt, negotiation.step)
    best = [named(facts.apartments(hunt)[at]) for at, each in ranked.items() if each.gain >= least]
    verdict = say(
        "At the rents so far, you do best in {places}.",
        places=say.either(best[:3]),
    )
    entries, stem = sums.by_apartment(say, hunt, ranked), action("why", hunt.id)
    return sums.paged(
        say,
        hunt,
        say("Where you stand"),
        lines(verdict, about_hunt(say, hunt), say(sums.HOW_TO_READ)),
        entries,
        stem,
        page,
    )
