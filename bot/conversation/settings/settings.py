"""/settings: showing them, and finding which one someone wants to change."""

from bot.conversation import changes, drafts
from bot.conversation.answers import questions
from bot.conversation.members import membership, tapped_answers
from bot.conversation.settings.setters import SETTERS, language_named, setting_of
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.messages import Form
from bot.reading.doubts import Unclear
from bot.reading.names import match_name
from bot.reading.replies import is_automatic
from bot.wording import doubts, refusals
from bot.wording.settings import settings as says
from storage.records import Change, Hunt


async def settings(turn: Turn) -> None:
    """Takes `/settings size 3`, a platform's options, a button, or the reply to a question."""
    wanted = _wanted(turn) if turn.has_arguments else {}
    if turn.sender.chat is None:
        await _in_private(turn, wanted)
    elif not wanted:
        hunt = await turn.hunt_if_any()
        turn.reply(says.overview(turn.say, hunt) if hunt else says.before_a_hunt(turn.say))
    else:
        await _change(turn, wanted)


async def language(turn: Turn) -> None:
    """/language, which people try before they know of /settings."""
    turn.text = f"language {turn.text}"
    await settings(turn)


async def form(turn: Turn) -> Form | None:
    hunt, _ = await turn.as_member()
    return says.form(turn.say, hunt, turn.action.word(0))


async def _change(turn: Turn, wanted: dict[str, str]) -> None:
    if wanted.get("language") == "":
        turn.reply(says.language_question(turn.say))
        return
    if list(wanted) == ["language"] and not (await membership.hunt_or_new(turn)).members:
        # A group can choose its language before anything else.
        hunt = await turn.hunt()
    else:
        hunt, _ = await turn.as_member()
    if unknown := next((name for name in wanted if name not in SETTERS), None):
        raise Refusal(says.overview(turn.say, hunt, unknown))
    if unvalued := next((name for name, value in wanted.items() if not value), None):
        await drafts.ask(turn, says.question(turn.say, hunt, unvalued))
        return
    before = _solver_inputs(hunt)
    for name, value in wanted.items():
        try:
            SETTERS[name](turn, hunt, value)
        except Unclear as unclear:
            doubt = doubts.explained(turn.say, unclear)
            raise Refusal(says.question(turn.say, hunt, name, doubt)) from None
    await drafts.drop_if_for(turn, "settings")
    changer = facts.individuals(hunt).get(turn.person)
    has_moved = tapped_answers.follow_shares(turn, hunt)
    news = says.changed(turn.say, hunt, changer, list(wanted), has_moved=has_moved)
    turn.tell_group(hunt.chat, news)
    if has_moved or _solver_inputs(hunt) != before:
        changes.record(turn, hunt, Change(kind="settings"))
        await questions.catch_up(turn, hunt)
    else:
        changes.solve_if_ready(hunt)
        turn.show_board(hunt)


async def _in_private(turn: Turn, wanted: dict[str, str]) -> None:
    """A person's only setting is their language."""
    if set(wanted) - {"language"}:
        raise Refusal(refusals.ONLY_IN_GROUP)
    typed = wanted.get("language", "")
    code = language_named(turn.say, typed)
    if code is None and not is_automatic(typed):
        raise Refusal(says.own_language_question(turn.say, typed))
    (await turn.dialogue()).language = code
    await turn.choose_languages()
    turn.reply(says.own_language_chosen(turn.say, is_own=code is not None), in_place=True)


def _wanted(turn: Turn) -> dict[str, str]:
    """Each setting with its value as typed. A name that we do not know stays as it was typed."""
    if turn.fields:
        typed = dict(turn.fields)
    elif turn.action.arguments:
        typed = {turn.action.word(0): turn.action.word(1) or turn.text}
    else:
        text = turn.text.replace("=", " ").replace(":", " ").strip()
        typed = dict([_name_and_value(turn, text)] if text else [])
    return {_setting_named(turn, name) or name: value for name, value in typed.items()}


def _name_and_value(turn: Turn, text: str) -> tuple[str, str]:
    """A name may be several words long, as `common share` is, or be left to the value to tell."""
    words = text.split(maxsplit=4)
    lengths = (at for at in range(len(words), 1, -1) if _setting_named(turn, " ".join(words[:at])))
    length = next(lengths, 1)
    if not _setting_named(turn, " ".join(words[:length])) and (name := setting_of(turn.say, text)):
        return name, text
    return " ".join(words[:length]), " ".join(words[length:])


def _setting_named(turn: Turn, typed: str) -> str | None:
    names = list(SETTERS)
    for spellings in (names, [turn.say(says.LABELS[name]) for name in names]):
        if (at := match_name(typed, spellings)) is not None:
            return names[at]
    return None


def _solver_inputs(hunt: Hunt) -> object:
    """The settings that can change a result. The common share does only if some share a room."""
    common_share = hunt.common_share if facts.couples(hunt) else None
    return hunt.rule, hunt.currency, hunt.period, hunt.rounding, common_share
