import pytest

from bot.conversation.commands import COMMANDS
from tests.scenarios import SCENARIOS, by_taps_alone


class Group:
    def __init__(self, server, *, has_dms=True):
        self._server, self._has_dms = server, has_dms
        self.screens, self.hunt = server.public, server.hunt

    async def friend(self, name):
        person = self._server.person(name)
        if not self._has_dms:
            person.close_dms()
        return Friend(person)


class Friend:
    def __init__(self, person):
        self.person, self.name = person, person.name
        self.type, self.screens = person.type, person.in_view

    async def command(self, name, *parts):
        await self.person.command(name, **options_for(name, parts))

    async def command_in_private(self, name, *parts):
        await self.person.command_in_dm(name, **options_for(name, parts))

    async def tap(self, screen, label):
        await self.person.press(label, screen)


def options_for(command, parts):
    """In order, but for a part such as `bills 300`, which names its option."""
    names, options = [each.name for each in COMMANDS[command].options], {}
    for in_order, part in zip(names, parts, strict=False):
        if isinstance(part, Friend):
            options[in_order] = part.person.member
        else:
            first, _, rest = part.partition(" ")
            options |= {first: rest} if first in names else {in_order: part}
    return options


@pytest.mark.parametrize("scenario", SCENARIOS)
async def test_a_whole_hunt(server, scenario):
    await scenario(Group(server))
    assert await server.unsent() == 0


async def test_a_hunt_by_taps_with_closed_dms(server):
    await by_taps_alone(Group(server, has_dms=False))
    assert all(each.channel_id == server.channel.id for each in server.everything())
    assert not [each for each in server.public() if "Any of these" in each.buttons]
