"""What has changed since the last result, and what becomes of that result's message."""

from collections.abc import Sequence

from bot.hunt import facts
from bot.messages import Mention, Message
from bot.text import literal
from bot.wording.common import board_button, lines, sentences
from bot.wording.language import Language
from bot.wording.results import buttons
from storage.records import Change, Hunt

_MOST_APARTMENTS_NAMED = 5


def what_changed(say: Language, hunt: Hunt, changes: Sequence[Change]) -> str:
    """One sentence for each kind of change. Empty if there is none."""
    subjects: dict[str, list[str]] = {}
    ruled_out = {each.name for each in facts.ruled_out(hunt)}
    for change in changes:
        # A place may have gone out and come back, and only where it ended is news.
        if change.kind == ("brought-back" if change.subject in ruled_out else "ruled-out"):
            continue
        subjects.setdefault(change.kind, []).extend(filter(None, [change.subject]))
    told = [_of_kind(say, kind, names) for kind, names in subjects.items()]
    return say("Since the last result: {changes}", changes=sentences(*told)) if told else ""


def _of_kind(say: Language, kind: str, subjects: list[str]) -> str:
    if kind in ("joined", "left", "answers") and subjects:
        return _about_members(say, kind, len(subjects), say.listed(map(literal, subjects)))
    if kind in ("added", "removed", "edited", "ruled-out", "brought-back"):
        return _about_apartments(say, kind, subjects)
    if kind == "budget":
        return say("Someone's budget changed.")
    if kind == "settings":
        return say("The settings changed.")
    return say("A member left.") if kind == "left" else say("The household changed.")


def _about_members(say: Language, kind: str, count: int, names: str) -> str:
    if kind == "joined":
        return say.plural("{names} joined.", "{names} joined.", count, names=names)
    if kind == "left":
        return say.plural("{names} left.", "{names} left.", count, names=names)
    return say.plural(
        "{names} changed their answers.", "{names} changed their answers.", count, names=names
    )


def _about_apartments(say: Language, kind: str, subjects: list[str]) -> str:
    count, shown = len(subjects), [literal(each) for each in subjects[:_MOST_APARTMENTS_NAMED]]
    if more := count - len(shown):
        shown.append(say.plural("{count} other", "{count} others", more))
    names = {"places": say.listed(shown)}
    match kind:
        case "added":
            return say.plural("{places} was added.", "{places} were added.", count, **names)
        case "removed":
            return say.plural("{places} was removed.", "{places} were removed.", count, **names)
        case "edited":
            return say.plural("{places} was edited.", "{places} were edited.", count, **names)
        case "ruled-out":
            return say.plural("{places} was ruled out.", "{places} were ruled out.", count, **names)
    return say.plural("{places} is back.", "{places} are back.", count, **names)


def hardly_changed(
    say: Language, hunt: Hunt, *, is_identical: bool, to_ask: Sequence[Mention]
) -> Message:
    """The one line about a result that was edited. `to_ask` had agreed to the old one."""
    outcome = (
        say("The result stays the same.")
        if is_identical
        else say("The rents moved only a little, so I updated the result above.")
    )
    return Message(
        mentions=list(to_ask),
        text=sentences(
            what_changed(say, hunt, hunt.changes),
            outcome,
            say("Please agree again if it still suits you.") if to_ask else "",
        ),
        buttons=buttons.agree(say, hunt) if to_ask else [],
        is_quiet=not to_ask,
    )


def outdated(say: Language, hunt: Hunt, *, is_replaced: bool) -> Message:
    """Takes the place of a result that no longer holds."""
    return Message(
        title=say("Outdated"),
        text=lines(
            say(
                "This was a result for {place}, and it no longer holds.",
                place=literal(hunt.last_choice or "…"),
            ),
            say("The new one is further down.")
            if is_replaced
            else say("The board shows what the next one is waiting for."),
        ),
        buttons=[] if is_replaced else [board_button(say, hunt)],
    )


def shown_below(say: Language) -> Message:
    """Takes the place of a result that is posted again."""
    return Message(text=say("The result has moved further down."))
