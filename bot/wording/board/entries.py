"""The board's lines on each apartment and each member. All of it is public."""

from bot.hunt import facts
from bot.text import literal
from bot.wording.common import extent, named
from bot.wording.language import Language
from bot.wording.options.ruling_out import who_ruled_out
from storage.records import Apartment, Hunt, Member

_INDENT = "   "


def of_apartment(say: Language, hunt: Hunt, apartment: Apartment, supporters: int) -> list[str]:
    """One line with its name, and more only for extras, asking prices and kept rooms."""
    if apartment.ruled_out_by:
        who = say("ruled out by {names}", names=who_ruled_out(say, hunt, apartment))
        return [f"✗ {named(apartment)}: {who}"]
    notes = [say.rate(hunt, apartment.rent), extent(say, apartment), *_costs(say, hunt, apartment)]
    if apartment.beds < len(hunt.members):
        notes.append(say("too small"))
    elif not facts.fits(hunt, apartment):
        notes.append(say("no room of their own for a couple"))
    if supporters:
        notes.append(say("preferred by {count}", count=supporters))
    details = [
        say("{room} is kept for {names}", room=named(apartment.rooms[at]), names=named(member))
        for member in hunt.members
        if (at := apartment.kept_rooms.get(member.number)) is not None
    ]
    if prices := {room.asking_price for room in apartment.rooms if room.asking_price is not None}:
        ends = (say.money(hunt, each) for each in sorted({min(prices), max(prices)}))
        details.insert(0, say("Asking price per room: {prices}", prices=" – ".join(ends)))
    if apartment.extras:
        details.insert(0, say("Extras: {extras}", extras=", ".join(map(literal, apartment.extras))))
    return [f"• {named(apartment)}: {', '.join(notes)}", *(_INDENT + each for each in details)]


def of_member(say: Language, hunt: Hunt, member: Member) -> str:
    """Their name, and what they have still to answer or whether they have agreed."""
    name = named(member)
    if member is hunt.members[0]:
        name = say("{name} (organiser)", name=name)
    left = len(facts.unanswered(hunt, member))
    notes = [say("{count} to answer", count=left) if left else _agreement(say, hunt, member)]
    notes += [
        say("{name} has left the chat", name=named(each))
        for each in member.individuals
        if each.person in member.absent
    ]
    line, shown = f"{'…' if left else '✓'} {name}", ", ".join(filter(None, notes))
    return f"{line}: {shown}" if shown else line


def of_common_space(say: Language, hunt: Hunt) -> list[str]:
    """A line only if some share a room, since it changes nothing otherwise."""
    if not facts.couples(hunt):
        return []
    share = say.percent(hunt.common_share)
    return [say("Paid per head: bills, and {share} of the rent (/settings).", share=share)]


def _costs(say: Language, hunt: Hunt, apartment: Apartment) -> list[str]:
    notes = []
    if apartment.bills:
        notes.append(say("plus {amount} bills", amount=say.money(hunt, apartment.bills)))
    elif apartment.bills is not None:
        notes.append(say("bills included"))
    elif any(each.bills for each in facts.not_ruled_out(hunt)):
        notes.append(say("bills not known"))
    if months := apartment.free_months:
        if months == int(months):
            notes.append(say.plural("{count} month free", "{count} months free", int(months)))
        else:
            # Translators: the number has a fraction, such as 1.5.
            notes.append(say("{number} months free", number=say.number(round(months, 1))))
    if apartment.deposit:
        notes.append(say("deposit {amount}", amount=say.money(hunt, apartment.deposit)))
    return notes


def _agreement(say: Language, hunt: Hunt, member: Member) -> str:
    agreed = hunt.announcement.agreed if hunt.announcement and hunt.result else ()
    who = [each for each in member.individuals if each.person in agreed]
    if len(who) == len(member.people):
        # Translators: after a name on the board: they have tapped "I agree".
        return say("agreed")
    return say("agreed by {names}", names=say.listed(map(named, who))) if who else ""
