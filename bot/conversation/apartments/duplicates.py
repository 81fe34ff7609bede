"""Finds an apartment that is on the list already, by its name or its link."""

from bot.reading.listings import link_key
from bot.reading.names import name_key
from storage.records import Apartment, Hunt


def with_name(hunt: Hunt, name: str) -> Apartment | None:
    return next((each for each in hunt.apartments if name_key(each.name) == name_key(name)), None)


def with_link(hunt: Hunt, link: str | None) -> Apartment | None:
    linked = (
        each
        for each in hunt.apartments
        if link and each.link and link_key(each.link) == link_key(link)
    )
    return next(linked, None)
