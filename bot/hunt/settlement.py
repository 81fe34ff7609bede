"""What a group has agreed to when its hunt is settled."""

from pydantic.main import IncEx

from storage.records import Hunt

_AGREED: IncEx = {
    **dict.fromkeys(("currency", "period", "size", "rule", "rounding", "common_share"), True),
    **dict.fromkeys(("apartments", "result", "negotiation", "jobs"), True),
    "members": True,
}
_NOT_AGREED: IncEx = {"members": {"__all__": {"knows_of_budget", "invitations", "absent"}}}


def alters_what_was_agreed(before: Hunt, after: Hunt) -> bool:
    """Whether two states of a hunt differ in their result, or in anything that leads to it."""
    old, new = (each.model_dump(include=_AGREED, exclude=_NOT_AGREED) for each in (before, after))
    return old != new
