"""Telling a group of a result: in a new message if it matters, and else by an edit."""

from bot.conversation import changes
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import Work
from bot.hunt import facts, shares
from bot.messages import Message
from bot.wording.results import agreement, news, plain_offer, script, summary, why
from bot.wording.results import result as says
from storage.records import Announcement, Apartment, Change, Hunt, Member, Payments, Result

RESULT_SLOT = "result"
_WHY_SLOT = "why"
_CONSENT_SLOT = "consent"


def announce(
    work: Work, hunt: Hunt, result: Result, plain: Result | None = None, *, is_requested: bool
) -> None:
    """Make this the hunt's result. One that someone asked for is never a mere edit.

    With `plain`, those who are over their budgets are asked whether it may be offered instead.
    """
    changes.void_agreement(hunt)
    old, payments = hunt.announcement or Announcement(number=0), shares.payments(hunt, result)
    is_edit = bool(not is_requested and old.posted and shares.hardly_differ(old.posted, payments))
    changes.mark_outdated(work, hunt, is_replaced=True, but_for=RESULT_SLOT if is_edit else "")
    over_budget = shares.over_budget(hunt, result) if plain else []
    hunt.result, hunt.negotiation = result, None
    hunt.last_choice = facts.apartments(hunt)[result.apartment].name
    hunt.announcement = new = Announcement(
        number=old.number if payments == old.shown else hunt.take_number(),
        shown=payments,
        posted=old.posted if is_edit else payments,
        slots=(RESULT_SLOT,),
        changes=tuple(dict.fromkeys(_without_former_members(hunt, each) for each in hunt.changes)),
        has_pinged=is_edit and old.has_pinged,
        plain=plain,
        asked=tuple(member.number for member in over_budget),
    )
    if is_edit:
        _edit_in_group(work, hunt, result, old, is_identical=payments == old.shown)
    else:
        _post_in_group(work, hunt, result)
    for member in hunt.members:
        _tell_member(work, hunt, result, member, old, is_edit=is_edit)
    for member in over_budget:
        _ask_for_consent(work, hunt, result, member, old, new)
    was_offered = set(old.asked) <= set(old.consented)
    for member in hunt.members:
        if member.number in old.asked and member.number not in new.asked and not was_offered:
            _withdraw_question(work, hunt, member)
    hunt.changes = []
    changes.touch(work, hunt)


def show_again(work: Work, hunt: Hunt, result: Result) -> None:
    """Bring the result to the foot of the chat, so that only one copy has to be kept true."""
    say = work.say_in(hunt)
    if hunt.announcement is None:  # Format 1 stored results without one.
        payments = shares.payments(hunt, result)
        hunt.announcement = Announcement(number=hunt.take_number(), shown=payments, posted=payments)
    if RESULT_SLOT in hunt.announcement.slots:
        work.edit(hunt, RESULT_SLOT, news.shown_below(say), or_post=False)
    show = summary.summary if hunt.is_settled else says.result
    work.post(hunt, RESULT_SLOT, show(say, hunt, result))
    note_slot(hunt, RESULT_SLOT)


async def pressed_result(turn: Turn) -> tuple[Hunt, Member, Result, Announcement]:
    """The result that a button is under. Refused if that one no longer holds."""
    hunt, member = await turn.own_hunt()
    shown = hunt.announcement
    if not (turn.action.hunt and hunt.result and shown and shown.number == turn.action.number(0)):
        raise Refusal(agreement.OUTDATED_BUTTON)
    return hunt, member, hunt.result, shown


def follow_renamed_rooms(hunt: Hunt, old: Apartment, new: Apartment) -> None:
    """Call when rooms keep their order, so that a new name does not count as another room."""
    names = {before.name: after.name for before, after in zip(old.rooms, new.rooms, strict=True)}

    def renamed(payments: Payments | None) -> Payments | None:
        if payments is None or payments.apartment != new.number:
            return payments
        rooms = {member: names.get(room, room) for member, room in payments.rooms.items()}
        return payments.model_copy(update={"rooms": rooms})

    if told := hunt.announcement:
        update = {"shown": renamed(told.shown), "posted": renamed(told.posted)}
        hunt.announcement = told.model_copy(update=update)


def note_slot(hunt: Hunt, slot: str) -> None:
    """The message in this slot will be marked when the result is outdated."""
    if hunt.announcement and slot not in hunt.announcement.slots:
        slots = (*hunt.announcement.slots, slot)
        hunt.announcement = hunt.announcement.model_copy(update={"slots": slots})


def _without_former_members(hunt: Hunt, change: Change) -> Change:
    """Drop the name of someone who has left, since their /forget would no longer find it here."""
    if change.kind in ("left", "household") or (change.person and not hunt.member(change.person)):
        return Change(kind="left" if change.kind == "left" else "household")
    return change


def _post_in_group(work: Work, hunt: Hunt, result: Result) -> None:
    say = work.say_in(hunt)
    work.post(hunt, RESULT_SLOT, says.result(say, hunt, result))
    if hunt.posts_script and result.start:
        work.tell_group(hunt.chat, script.script(say, hunt, result))


def _edit_in_group(
    work: Work, hunt: Hunt, result: Result, old: Announcement, *, is_identical: bool
) -> None:
    say = work.say_in(hunt)
    work.edit(hunt, RESULT_SLOT, says.result(say, hunt, result), or_post=True)
    lapsed = [
        person for each in hunt.members if each.number in old.lapsed for person in each.people
    ]
    # Places are added one after another, and each has had a message of its own.
    if lapsed or any(change.kind != "added" for change in hunt.changes):
        to_ask = agreement.mentions(hunt, lapsed)
        line = news.hardly_changed(say, hunt, is_identical=is_identical, to_ask=to_ask)
        work.tell_group(hunt.chat, line)


def _tell_member(
    work: Work, hunt: Hunt, result: Result, member: Member, old: Announcement, *, is_edit: bool
) -> None:
    """Send a member their /why if their own room or payment changed much, and else edit it."""
    payments = shares.payments(hunt, result)
    # An edit of a place may have renamed what their message names.
    if payments == old.shown and not any(each.kind == "edited" for each in hunt.changes):
        return
    is_news = not is_edit and _own(payments, member) != _own(old.shown, member)
    for person in member.people:
        message = why.why(work.say_to(hunt, person), hunt, result, member)
        if is_news:
            work.post(hunt, _WHY_SLOT, message, person)
        else:
            work.edit(hunt, _WHY_SLOT, message, person, or_post=False)


def _own(payments: Payments | None, member: Member) -> tuple[object, ...]:
    if payments is None:
        return ()
    room, amount = payments.rooms.get(member.number), payments.amounts.get(member.number)
    return payments.apartment, payments.basis, room, amount


def _ask_for_consent(
    work: Work, hunt: Hunt, result: Result, member: Member, old: Announcement, new: Announcement
) -> None:
    assert new.plain
    is_open = member.number in old.asked and member.number not in old.consented
    for person in member.people:
        say = work.say_to(hunt, person)
        message = plain_offer.question(say, hunt, new.number, result, new.plain, member)
        if is_open:
            work.edit(hunt, _CONSENT_SLOT, message, person, or_post=True)
        else:
            work.post(hunt, _CONSENT_SLOT, message, person)


def _withdraw_question(work: Work, hunt: Hunt, member: Member) -> None:
    for person in member.people:
        message = Message(text=work.say_to(hunt, person)(plain_offer.LAPSED))
        work.edit(hunt, _CONSENT_SLOT, message, person, or_post=False)
