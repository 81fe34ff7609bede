"""/editapartment and /removeapartment."""

import re
from collections.abc import Mapping

from bot.actions import action
from bot.conversation import changes, drafts
from bot.conversation.answers import questions
from bot.conversation.apartments.add import is_taken
from bot.conversation.apartments.parts import PARTS, Parts, absorb
from bot.conversation.pickers import chosen_apartment, parts_of
from bot.conversation.turn import Refusal, Turn, as_message
from bot.conversation.unit_of_work import new_token
from bot.hunt import facts
from bot.messages import Form
from bot.reading import match_name, name_key
from bot.reading.listings import read_apartment
from bot.wording import doubts, refusals
from bot.wording.apartments import apartments as says
from storage.records import Apartment, Change, Hunt

_LABELLED = re.compile(rf"(?:^|[\s;|,])({'|'.join(PARTS)})[\s:=]", re.IGNORECASE)
_NO_LINK = {"none", "no", "remove", "-"}


async def edit_apartment(turn: Turn) -> None:
    hunt, _ = await turn.as_member()
    name, rest = _split(hunt, turn.text)
    apartment = chosen_apartment(turn, hunt, says.WHICH_TO_EDIT, turn.fields.get("apartment", name))
    typed = {part: turn.fields[part] for part in PARTS if part in turn.fields} or _labelled(rest)
    if typed:
        await _edit(turn, hunt, apartment, _read(hunt, apartment, typed))
    elif rest:
        await _edit(turn, hunt, apartment, _read_unlabelled(hunt, apartment, rest))
    elif turn.action.word(1) in PARTS:
        await drafts.ask(turn, says.ask_for_new(hunt, apartment, turn.action.word(1)))
    else:
        turn.reply(says.what_to_edit(hunt, apartment))


async def form(turn: Turn) -> Form:
    hunt, _ = await turn.as_member()
    return says.edit_form(hunt, _pressed(turn, hunt), _part(turn))


async def take_part(turn: Turn) -> None:
    hunt, _ = await turn.as_member()
    apartment, part = _pressed(turn, hunt), _part(turn)
    try:
        parts = _read(hunt, apartment, turn.fields or {part: turn.text})
    except Refusal as refusal:
        raise Refusal(
            says.ask_for_new(hunt, apartment, part, as_message(turn.say, refusal.reply).text)
        ) from None
    await _edit(turn, hunt, apartment, parts)


async def confirm_rooms(turn: Turn) -> None:
    hunt, _ = await turn.as_member()
    draft = await drafts.current(turn)
    if draft is None or draft.action != action("rooms", hunt.id, *turn.action.arguments):
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    turn.spends_buttons = True
    await _apply(turn, hunt, _pressed(turn, hunt), Parts.model_validate_json(draft.parts))


async def remove_apartment(turn: Turn) -> None:
    hunt, remover = await turn.as_member()
    apartment = chosen_apartment(turn, hunt, says.WHICH_TO_REMOVE)
    if _answer_count(hunt, apartment) and turn.action.word(1) != "yes":
        turn.reply(says.confirm_removal(hunt, apartment, _answer_count(hunt, apartment)))
        return
    turn.spends_buttons = True
    hunt.apartments.remove(apartment)
    _drop_answers(hunt, apartment)
    turn.tell_group(hunt.chat, says.removed(remover, apartment))
    changes.record(turn, hunt, Change(kind="removed", subject=apartment.name))
    await questions.catch_up(turn, hunt)


def _split(hunt: Hunt, text: str) -> tuple[str, str]:
    """The apartment's name, and what to change."""
    if match_name(text, [each.name for each in hunt.apartments]) is not None:
        return text, ""
    cuts = [
        found.start() for found in (_LABELLED.search(text), re.search(r"[;|\n]", text)) if found
    ]
    cut = min(cuts, default=len(text))
    return text[:cut].strip(), text[cut:].strip(" ;|,\n")


def _labelled(text: str) -> dict[str, str]:
    typed = {}
    for part in parts_of(text):
        label = _LABELLED.match(part)
        if label is None:
            return {}
        typed[label[1].lower()] = part[label.end() :].lstrip(" :=").removeprefix("to ")
    return typed


def _read(hunt: Hunt, apartment: Apartment, typed: Mapping[str, str]) -> Parts:
    parts = Parts()
    if name_key(typed.get("link", "")) in _NO_LINK:
        parts.link, typed = "", {**typed, "link": ""}
    if doubt := absorb(parts, typed, facts.terms(hunt), apartment.rent):
        raise Refusal(doubt)
    return parts


def _read_unlabelled(hunt: Hunt, apartment: Apartment, text: str) -> Parts:
    listing = read_apartment(f"name; {text}", facts.terms(hunt), apartment.rent)
    if listing.doubt or not (listing.rent or listing.link):
        doubt = doubts.explain(listing.doubt) if listing.doubt else says.NAME_THE_PART
        raise Refusal(says.what_to_edit(hunt, apartment, doubt))
    parts = Parts()
    parts.take_listing(listing)
    parts.name = None
    return parts


async def _edit(turn: Turn, hunt: Hunt, apartment: Apartment, parts: Parts) -> None:
    answers = _answer_count(hunt, apartment)
    if answers and parts.rooms and parts.rooms != apartment.rooms:
        confirming = action("rooms", hunt.id, apartment.number, new_token())
        await drafts.keep(turn, confirming, parts.model_dump_json())
        turn.reply(says.confirm_rooms(apartment, parts.rooms, answers, confirming))
    else:
        await _apply(turn, hunt, apartment, parts)


async def _apply(turn: Turn, hunt: Hunt, apartment: Apartment, parts: Parts) -> None:
    before = apartment.model_copy()
    if parts.name and name_key(parts.name) != name_key(before.name) and is_taken(hunt, parts.name):
        raise Refusal(says.name_taken(parts.name))
    apartment.name = parts.name or before.name
    if parts.rent:
        if not parts.suits(facts.terms(hunt)):
            raise Refusal(says.other_terms(hunt))
        parts.set_terms_of(hunt)
        apartment.rent = parts.rent
    if parts.rooms and parts.rooms != before.rooms:
        apartment.rooms, apartment.edition = parts.rooms, hunt.take_number()
        _drop_answers(hunt, apartment)
    affects_result = apartment != before
    if parts.link is not None:
        apartment.link = parts.link or None

    await drafts.drop(turn)
    if apartment == before:
        turn.reply(says.SAME_AS_BEFORE)
        return
    turn.tell_group(hunt.chat, says.edited(hunt, before, apartment, parts.as_typed))
    if affects_result:
        changes.record(turn, hunt, Change(kind="edited", subject=apartment.name))
        await questions.catch_up(turn, hunt)
    else:
        turn.show_board(hunt)


def _pressed(turn: Turn, hunt: Hunt) -> Apartment:
    if apartment := facts.apartments(hunt).get(turn.action.number(0)):
        return apartment
    raise Refusal(refusals.STALE_BUTTON)


def _part(turn: Turn) -> str:
    if turn.action.word(1) not in PARTS:
        raise Refusal(refusals.STALE_BUTTON)
    return turn.action.word(1)


def _answer_count(hunt: Hunt, apartment: Apartment) -> int:
    return sum(apartment.number in member.answers for member in hunt.members)


def _drop_answers(hunt: Hunt, apartment: Apartment) -> None:
    for member in hunt.members:
        member.answers.pop(apartment.number, None)
