import pytest

from tests.simulators.discord_server import Server


@pytest.fixture
async def server(tmp_path):
    async with Server(tmp_path / "fairflat.db") as opened:
        yield opened


async def test_a_card_is_corrected_in_forms_and_the_group_hears_once(server):
    ana = server.person("Ana")
    (card,) = await ana.command("addapartment", name="4 bed house, Carver Mount £120 pppw")
    assert "£480 a week" in card.text
    await ana.fill_in("Change name", "Carver")
    await ana.fill_in("Change rooms", "Attic, Front, Back, Garage")
    await ana.press("Make it an extra")
    await ana.fill_in("Change rent", "400")
    await ana.press("Add it")
    (added,) = server.public("Added")
    assert "Carver: £400 a week, 3 rooms" in added.text and not server.public("Is this right?")

    await ana.command("editapartment", apartment="Carver", bills="45", free="1", deposit="900")
    await ana.command("editapartment", apartment="Carver")
    await ana.fill_in("Extras", "none")
    (carver,) = (await server.hunt()).apartments
    assert (carver.bills, carver.free_months, carver.deposit, carver.extras) == (45, 1, 900, ())
