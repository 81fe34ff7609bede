"""/couple: one person offers to share a room, and nothing is shared until the other consents.

Each side consents to one account, never to a name, which anyone in a chat can take. So whoever taps
an offer that names no account only makes an offer in return. A @username names its owner's account.
"""

import re

from bot.conversation.answers import questions
from bot.conversation.members import couples, joining, membership
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.limits import MAX_PEOPLE
from bot.reading.names import distinct_name, name_key
from bot.reading.replies import is_none
from bot.wording import refusals
from bot.wording.members import invitations as says
from bot.wording.members import joining as says_of_joining
from storage.records import Hunt, Member
from storage.records.members import Invitation

SECONDS_TO_ACCEPT = 7 * 86_400
_HANDLE = re.compile(r"@\w{1,32}", re.ASCII)


async def invite(turn: Turn) -> None:
    """Takes a name, a picked person or a button. With none of them it asks with whom."""
    typed = turn.fields.get("person", turn.text).strip()
    is_picked = "person" in turn.people
    if not is_picked and typed.startswith("+"):
        turn.text = typed
        await joining.join(turn)
        return
    hunt = await membership.hunt_meant(turn)
    turn.require_unsettled(hunt)
    own = hunt.member(turn.person)
    if not is_picked and is_none(typed) and not _members_called(hunt, typed):
        if own and own.guests and not own.partners:
            await joining.set_guests(turn, hunt, own, 0)
        else:
            await couples.part(turn)
    elif own and own.partners:
        turn.reply(says.sharing_already(turn.say, hunt, own))
    elif invitee := _invitee(turn, hunt, typed):
        await _offer(turn, hunt, *invitee)
    else:
        question = says.with_whom(turn.say, hunt, turn.person, _members_called(hunt, typed))
        turn.reply(
            questions.with_hunt(turn, await turn.dialogue(), hunt, question)
            if turn.sender.chat is None
            else question
        )


async def accept(turn: Turn) -> None:
    hunt = await turn.hunt()
    _, invitation = _pressed(turn, hunt)
    if _is_for(turn, invitation):
        turn.spends_buttons = True
        await _unite(turn, hunt, invitation)
    elif invitation.to_person or invitation.person == turn.person:
        raise Refusal(says.not_theirs_to_accept(turn.say, invitation))
    else:
        turn.require_unsettled(hunt)
        await _offer(turn, hunt, invitation.person, invitation.name)


async def decline(turn: Turn) -> None:
    """Either side may call it off."""
    hunt = await turn.hunt()
    holder, invitation = _pressed(turn, hunt)
    is_named = not invitation.to_person and _are_alike(invitation.to_name, turn.sender.name)
    if not (invitation.person == turn.person or _is_for(turn, invitation) or is_named):
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    holder.invitations = tuple(each for each in holder.invitations if each != invitation)
    turn.spends_buttons = True
    turn.other_names.add((invitation.person, invitation.name))
    turn.tell_group(hunt.chat, says.called_off(turn.say, invitation))


def _invitee(turn: Turn, hunt: Hunt, typed: str) -> tuple[str | None, str] | None:
    """Their account and their name, as far as each is known. None if we must ask who is meant."""
    everyone = facts.individuals(hunt)
    if person := turn.people.get("person"):
        return person, everyone[person].name if person in everyone else distinct_name(typed, ())
    if turn.action.word(0) == says.NOT_JOINED:
        return None, ""
    if turn.action.arguments:
        if chosen := facts.members(hunt).get(turn.action.number(0)):
            return chosen.person, chosen.name
        raise Refusal(refusals.STALE_BUTTON)
    if turn.sender.handle is not None and _HANDLE.fullmatch(typed):
        return None if turn.sender.has_handle(typed) else (None, typed)
    called, name = _members_called(hunt, typed), typed.removeprefix("@")
    others = [each for each in called if each != turn.person]
    if len(others) == 1 and name_key(everyone[others[0]].name) == name_key(name):
        return others[0], everyone[others[0]].name
    return (None, distinct_name(name, ())) if typed and not called else None


async def _offer(turn: Turn, hunt: Hunt, person: str | None, name: str) -> None:
    """Two offers that cross make a couple."""
    if person == turn.person:
        raise Refusal(says.with_whom(turn.say, hunt, turn.person, ()))
    for _, each in _open(turn, hunt):
        if each.person == person and _is_for(turn, each):
            await _unite(turn, hunt, each)
            return
    own, other = hunt.member(turn.person), hunt.member(person or "")
    holder = own or other or membership.enrol(turn, hunt)
    _require_space(turn, hunt, turn.person, person)
    asker = facts.individuals(hunt).get(turn.person)
    invitation = Invitation(
        number=hunt.take_number(),
        person=turn.person,
        name=asker.name if asker else membership.free_name(hunt, turn.sender.name),
        to_person=person,
        to_name=name,
        sent_at=turn.now,
    )
    others = [each for _, each in _open(turn, hunt) if each.person != turn.person]
    for member in hunt.members:
        member.invitations = tuple(each for each in member.invitations if each in others)
    holder.invitations += (invitation,)
    turn.other_names |= {(turn.person, invitation.name), *([(person, name)] if person else [])}
    if not (own or other):
        await joining.announce(turn, hunt, holder)
    has_namesake = person is not None and any(
        each.to_person == person and _are_alike(each.name, invitation.name) for each in others
    )
    message = says.invitation(turn.say_in(hunt), hunt, invitation, has_namesake=has_namesake)
    turn.tell_group(hunt.chat, message)
    if turn.sender.chat is None:
        turn.reply(says.ASKED_IN_THE_GROUP, in_place=True)


async def _unite(turn: Turn, hunt: Hunt, invitation: Invitation) -> None:
    turn.require_unsettled(hunt)
    _require_space(turn, hunt, invitation.person, turn.person)
    await couples.unite(
        turn, hunt, {invitation.person: invitation.name, turn.person: turn.sender.name}
    )


def _require_space(turn: Turn, hunt: Hunt, one: str, other: str | None) -> None:
    """Two people at most share answers, since a third would need the consent of both."""
    sides = [hunt.member(one), hunt.member(other or "")]
    for member in filter(None, sides):
        if member.partners:
            raise Refusal(says.taken(turn.say, member))
    if facts.heads(hunt) + sides.count(None) > MAX_PEOPLE:
        raise Refusal(says_of_joining.too_many(turn.say))


def _open(turn: Turn, hunt: Hunt) -> list[tuple[Member, Invitation]]:
    """The invitations that have not lapsed, each with the member that it is stored on."""
    return [
        (member, each)
        for member in hunt.members
        for each in member.invitations
        if turn.now - each.sent_at < SECONDS_TO_ACCEPT
    ]


def _pressed(turn: Turn, hunt: Hunt) -> tuple[Member, Invitation]:
    for member, each in _open(turn, hunt):
        if each.number == turn.action.number(0):
            return member, each
    raise Refusal(refusals.STALE_BUTTON)


def _is_for(turn: Turn, invitation: Invitation) -> bool:
    """Whether it names the sender's account, as picked by the platform or typed in full."""
    if invitation.to_person:
        return invitation.to_person == turn.person
    is_named = invitation.to_name == turn.sender.account or turn.sender.has_handle(
        invitation.to_name
    )
    return is_named and invitation.person != turn.person


def _members_called(hunt: Hunt, typed: str) -> list[str]:
    """The people in the hunt whom a typed name may mean."""
    everyone = facts.individuals(hunt)
    return [person for person, each in everyone.items() if _are_alike(typed, each.name)]


def _are_alike(typed: str, name: str) -> bool:
    """By whole words: Dev is Dev Patel, and is not Devon."""
    one, other = (f" {name_key(each).removeprefix('@')} " for each in (typed, name))
    return bool(one.strip() and other.strip()) and (one in other or other in one)
