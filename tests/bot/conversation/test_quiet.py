"""A hunt whose places are added one by one does not flood any chat."""

from collections import Counter

from tests.wanderer import Wanderer

VALUES = {
    "Ana": [1150, 950, 800, 700],
    "Ben": [1000, 1000, 850, 750],
    "Cy": [1050, 900, 900, 750],
    "Di": [950, 900, 900, 850],
}
ROOMS = "Master, Garden, Street, Nook"
LATER_PLACES = {"Birch": 3500, "Cedar": 3700, "Dogwood": 3400, "Elder": 3800, "Fir": 3600}


async def test_four_people_and_six_places_take_at_most_15_new_messages_in_any_chat(stage):
    Wanderer(stage, seed=0)  # It turns pictures on, and they count.
    new_messages, send = Counter(), stage.chat.screen.send

    async def counting(parcel, message, picture):
        new_messages[parcel.space or parcel.person] += 1
        return await send(parcel, message, picture)

    stage.chat.screen.send = counting
    await stage.say(f"Ana: /addapartment Alder; $3600; {ROOMS}", "Ben: [Join]", "Cy: [Join]")
    await stage.say("Di: [Join]")
    await stage.say(*(f"{who} (dm): {' '.join(map(str, own))}" for who, own in VALUES.items()))
    for at, (place, rent) in enumerate(LATER_PLACES.items()):
        await stage.say(f"Ben: /addapartment {place}; ${rent}; {ROOMS}")
        for who, own in VALUES.items():
            values = [value - 90 - 7 * (at * len(who) % 5) for value in own]
            await stage.say(f"{who} (dm): {' '.join(map(str, values))}")
        hunt = await stage.hunt()
        assert hunt.result.apartment == hunt.apartments[0].number

    assert len(hunt.apartments) == 6 and len(new_messages) == 5
    assert max(new_messages.values()) <= 15, new_messages
