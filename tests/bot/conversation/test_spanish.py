"""People who type only Spanish, from the first listing to the settled hunt."""

import re
from decimal import Decimal

import pytest

from bot.wording.language import codes
from tests.stage import holds

ENGLISH_WORDS = re.compile(r"\b(the|you|your|and|for|is|room|rent|month|of|with)\b", re.IGNORECASE)

# A line, and words of some reply to it.
HUNT = r"""
Ana: /settings language espanol => Idioma: Español
Ana: /addapartment Alquiler de piso en Calle Toledo 45\n1.650 €/mes\n85 m² 3 hab.\nFianza de 1 mes => Calle Toledo 45: 1.650 € al mes, 3 habitaciones
Ana: /editapartment Toledo; habitaciones Grande, Mediana y Pequeña => Grande, Mediana, Pequeña
Ana: /editapartment Toledo; gastos 120 => 120 € al mes
Iván: [Unirme] => Iván se unió
Luz: [Unirme] => Luz se unió
Iván: /addapartment Mirad este: ático en Malasaña, 3 dormitorios, 2.100€ + 80€ de comunidad => ¿Está bien así? Malasaña 2.100 € al mes
Iván: vale => Añadí Malasaña
Luz: /addapartment piso en Usera, 380 por persona, 3 cuartos => 1.140 € al mes (3 × 380 €)
Luz: [Añadir] => Añadí Usera
Dani: /join => [Compartir habitación]
Dani: /couple Luz => [Sí, compartimos]
Luz: [Sí, compartimos] => 2 personas en una habitación
Ana (dm): me da igual cuál => qué te parece la casa
Ana (dm): [Me encanta] => Guardado para Calle Toledo 45
Ana (dm): 600 cada una => Guardado para Malasaña
Ana (dm): yo ahí no viviría ni loca => [Descartar Usera]
Ana (dm): [Descartar Usera] => Usera queda fuera
Iván (dm): 150 mas por la grande => Grande 611 €, Mediana 461 €, Pequeña 461 €
Iván (dm): si => Guardado para Calle Toledo 45
Iván (dm): no puedo pasar de 1.200 => 1.200 € al mes
Iván (dm): dale => tu presupuesto es de 1.200 € al mes
Iván (dm): 650, 600 y 550 => Guardado para Malasaña
Luz (dm): 1.000 900 no => Grande 1.000 €, Mediana 900 €, Pequeña (no te sirve)
Dani (dm): la primera 900 y las otras 850 => Habitación 1: 900 €, Habitación 2: 850 €
Dani (dm): así está bien => Quédense con Calle Toledo 45, 1.650 € al mes
Luz (dm): /why => Por qué es justo para ti
Ana: /script => Calle Toledo 45
Ana: [Estoy de acuerdo] => De acuerdo: Ana
Iván: [Estoy de acuerdo] => Por confirmar: Luz y Dani
Luz: [Estoy de acuerdo] => Por confirmar: Dani
Dani: [Estoy de acuerdo] => El depósito de 1.650 €
Ana: /editapartment Toledo; alquiler 1700 => [Reabrir la búsqueda]
Ana: /help => Cómo funciona
"""


async def test_a_whole_hunt(stage):
    for turn in HUNT.strip().splitlines():
        line, words = turn.split(" => ")
        first = len(stage.said)
        await stage.say(line)
        said = "\n".join(each.text for each in stage.said[first:])
        assert holds(said, words), (line, said)
    assert (await stage.hunt()).is_settled
    assert [each.text for each in stage.said if ENGLISH_WORDS.search(each.text)] == []


@pytest.mark.parametrize(
    ("edit", "field", "wanted"),
    [
        ("el alquiler ahora es de 1.350", "rent", 1350),
        ("cambia el alquiler a 1.300", "rent", 1300),
        ("renta sube 50", "rent", 1250),
        ("precio baja a 1100", "rent", 1100),
        ("arriendo 50 menos", "rent", 1150),
        ("gastos incluidos", "bills", 0),
        ("expensas 100 y deposito 2.400", "deposit", 2400),
        ("fianza dos meses", "deposit", 2400),
        ("un mes gratis", "free_months", 1),
        ("2 meses gratis", "free_months", 2),
        ("meses gratis: 2", "free_months", 2),
        ("contrato de nueve meses", "lease_months", 9),
        ("extras plaza de garaje y trastero", "extras", ("plaza de garaje", "trastero")),
        ("se llama Olmo Viejo", "name", "Olmo Viejo"),
        ("el nombre es Olmo Viejo", "name", "Olmo Viejo"),
        ("4 recamaras", "beds", 4),
        ("piezas Azul y Verde", "beds", 2),
    ],
)
async def test_an_edit(stage, edit, field, wanted):
    await stage.say("Ana: /addapartment Olmo; 1.200 €; 3")
    await stage.say(f"Ana: /editapartment Olmo; {edit}", "Ana: sí")
    assert getattr((await stage.hunt()).apartments[0], field) == wanted


@pytest.mark.parametrize(
    ("edit", "wanted"),
    [
        ("renombra la pequena a Estudio", ["Grande", "Cuarto 2", "Estudio"]),
        ("cambia Grande por Suite", ["Suite", "Cuarto 2", "Pequeña"]),
        ("agrega una habitación llamada Roja", ["Grande", "Cuarto 2", "Pequeña", "Roja"]),
        ("quita la grande", ["Cuarto 2", "Pequeña"]),
        ("cuarto 2 para dos", ["Grande", "Cuarto 2", "Cuarto 2", "Pequeña"]),
    ],
)
async def test_an_edit_of_one_room(stage, edit, wanted):
    await stage.say("Ana: /addapartment Olmo; 1.200 €; Grande, Cuarto 2, Pequeña")
    await stage.say(f"Ana: /editapartment Olmo; {edit}", "Ana: sí")
    rooms = (await stage.hunt()).apartments[0].rooms
    assert [room.name for room in rooms for _ in range(room.beds)] == wanted


@pytest.mark.parametrize(
    ("typed", "field", "wanted"),
    [
        ("personas somos cuatro", "size", 4),
        ("moneda dólares", "currency", "USD"),
        ("periodo por semana", "period", "week"),
        ("redondeo sin redondeo", "rounding", None),
        ("zonas comunes 30 %", "common_share", Decimal("0.3")),
        ("calculo automatico apagar", "solves_itself", False),
        ("publicar negociación si", "posts_script", True),
        ("idioma ingles", "language", "en"),
    ],
)
async def test_a_setting(stage, typed, field, wanted):
    await stage.say("Ana: /settings language es", "Ana: /join", f"Ana: /settings {typed}")
    assert getattr(await stage.hunt(), field) == wanted


@pytest.mark.parametrize(
    ("typed", "number", "wanted"),
    [
        ("perdón, la grande y la chica al revés", 1, (500, 700)),
        ("lo mismo que antes", 2, (700, 500)),
    ],
)
async def test_an_answer_that_leans_on_the_last(stage, typed, number, wanted):
    await stage.say(
        *(f"Ana: /addapartment {name}; 1.200 €; Grande, Chica" for name in ("Olmo", "Pino"))
    )
    await stage.say("Ana (dm): 700 500", f"Ana (dm): {typed}", "Ana (dm): sí")
    hunt = await stage.hunt()
    assert hunt.members[0].answers[hunt.apartments[number - 1].number] == wanted


@pytest.mark.parametrize("code", codes())
@pytest.mark.parametrize("mark", ".,")
async def test_the_language_never_decides_what_a_mark_in_a_number_means(stage, code, mark):
    await stage.say(
        f"Ana: /settings language {code}",
        f"Ana: /addapartment Olmo; 2{mark}400 €; 2",
        f"Ana (dm): 1{mark}200 1{mark}150",
        f"Ana (dm): /budget 1{mark}200",
    )
    hunt = await stage.hunt()
    assert hunt.apartments[0].rent == 2400
    assert list(hunt.members[0].answers.values()) == [(1200, 1150)]
    assert hunt.members[0].budget == 1200
