"""People who wander through the bot: seeded commands, and presses of any button ever shown."""

import random
from dataclasses import replace

from bot.conversation.commands import COMMANDS
from bot.events import Press
from bot.hunt import facts

# These end a hunt or its members, and would leave little to wander through.
DESTRUCTIVE = ("newhunt", "forget", "leave", "removeperson", "removeapartment")


class Wanderer:
    """`shown` has every message and form that the bot made, each with the chat it was for."""

    def __init__(self, stage, seed):
        self.stage, self.random = stage, random.Random(seed)
        self.shown, self.buttons, self._presses = [], [], 0
        screen = stage.chat.screen
        send, edit = screen.send, screen.edit

        async def sending(parcel, message, picture):
            self._note(parcel, parcel.token, message)
            return None if message.chart else await send(parcel, message, None)

        async def editing(parcel, message_id, message):
            self._note(parcel, message_id, message)
            await edit(parcel, message_id, message)

        async def blank(chart):
            return b"picture"

        screen.send, screen.edit, screen.shows_pictures = sending, editing, True
        stage.engine.courier._painter.draw = blank

    def _note(self, parcel, message_id, message):
        place = parcel.space or f"dm {parcel.person.partition(':')[2]}"
        self.shown.append((place, message))
        actions = [button.action for button in message.buttons] + [message.awaits]
        self.buttons += [(place, message_id, action) for action in actions if action]

    async def press(self, person, place, message_id, action):
        where = "dm" if place.startswith("dm ") else place
        sender = replace(
            self.stage.chat.event_for(f"{person} ({where}): x").sender, pressed=message_id
        )
        self._presses += 1
        press = Press(id=f"press {self._presses}", sender=sender, action=action)
        self.stage.now += 1
        if form := await self.stage.engine.form_for(press):
            self.shown.append((f"dm {person}", form))
        await self.stage.engine.handle(press)
        await self.stage.chat.settle()

    async def press_any(self, people, groups):
        """Mostly a recent button where it was shown, and at times any button anywhere."""
        is_forged = self.random.random() < 0.25
        place, message_id, action = self.random.choice(self.buttons[0 if is_forged else -12 :])
        person = self.random.choice(people)
        if is_forged:
            place = self.random.choice([*groups, f"dm {person}"])
        elif place.startswith("dm "):
            person = place[3:]
        is_final = action.startswith(DESTRUCTIVE) and action.count(":") > 1
        if not is_final and ":language:" not in action:
            await self.press(person, place, message_id, action)

    async def command_any(self, people, groups):
        name = self.random.choice([name for name in COMMANDS if name != "leave"])
        place = self.random.choice([*groups, *groups, "dm"])
        await self.stage.say(f"{self.random.choice(people)} ({place}): /{name}")

    async def answer_all(self, group):
        """Everyone in a hunt types what they still owe, near an even share."""
        for member in (await self.stage.hunt(group)).members:
            name = member.person.partition(":")[2]
            for _ in range(8):
                hunt = await self.stage.hunt(group)
                waiting = facts.unanswered(hunt, hunt.member(member.person))
                if not waiting:
                    break
                apartment = waiting[0]
                share = int(apartment.rent / apartment.beds)
                values = [
                    share + self.random.randint(-share // 5, share // 5) for _ in apartment.rooms
                ]
                if apartment.number in hunt.member(member.person).answers:
                    values = [share // 10 + self.random.randint(0, 40) for _ in apartment.extras]
                await self.press(name, group, None, f"join:{hunt.id}")
                await self.stage.say(f"{name} (dm): {' '.join(map(str, values))}")
