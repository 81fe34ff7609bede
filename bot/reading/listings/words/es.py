"""Spanish, as in Spain and Latin America."""

from bot.reading.listings.tags import Tag

WORDS = {
    Tag.NUMERAL: "un=1, una=1, uno=1, dos=2, tres=3, cuatro=4, cinco=5, seis=6, siete=7, ocho=8, "
    "doce=12, primer=1",
    Tag.SCALE: "mil=3, millón=6, millones=6",
    Tag.SO_MANY_BEDROOMS: "estudio=1, monoambiente=1",
    Tag.AND: "y",
    Tag.AT: "en, a",
    Tag.FILLER: "de, del, el, la, los, las, es, son, por, unos, aprox, aprox., tiene, ahora, sale",
    Tag.OR: "o",
    Tag.PER: "por, al, a la, cada",
    Tag.PLUS: "más",
    Tag.WITH: "con",
    Tag.NONE: "sin, nada, ninguno, ninguna, quitar, borrar",
    Tag.RAISE: "más, sube, subir",
    Tag.LOWER: "menos, baja, bajar",
    Tag.WEEK: "semana, semanas, semanal, semanales",
    Tag.MONTH: "mes, meses, mensual, mensuales, mensualidad, mensualidades",
    Tag.YEAR: "año, años, anual, anuales",
    Tag.NIGHT: "noche, día, quincena",
    Tag.PERSON: "persona, cabeza",
    Tag.EACH: "cada uno, cada una, c/u",
    Tag.WHOLE: "en total",
    Tag.FROM: "desde",
    Tag.RENT: "alquiler, renta, precio, arriendo, cuesta",
    Tag.RENT_WITH_BILLS: "todo incluido",
    Tag.BILLS: "gastos, facturas, suministros, servicios, expensas, comunidad, mantenimiento, "
    "gastos de comunidad, gastos comunes, administración",
    Tag.ONE_BILL: "luz, agua, calefacción",
    Tag.DEPOSIT: "fianza, depósito, garantía",
    Tag.OTHER_AMOUNT: "honorarios, comisión, antes, descuento, ingresos",
    Tag.INCLUDED: "incluid*, incluye",
    Tag.EXCLUDED: "aparte, no incluidos, no incluido, no incluye",
    Tag.FREE: "gratis, de carencia, meses gratis",
    Tag.LEASE: "contrato",
    Tag.BEDROOMS: "habitación, habitaciones, hab, hab., habs, habs., dormitorio, dormitorios, "
    "dorm, dorm., recámara, recámaras, rec, rec., cuarto, cuartos, alcoba, alcobas",
    Tag.ALL_ROOMS: "ambientes, amb, amb.",
    Tag.OTHER_COUNT: "baño, baños, aseo, aseos, estacionamientos",
    Tag.SLEEPS: "personas",
    Tag.SQUARE_METRES: "metros, metros cuadrados, mts",
    Tag.MEASURE: "minutos",
    Tag.NUMBERED: "planta, construido en, teléfono, cp",
    Tag.ROOM_KIND: "grande, grandes, median*, pequeñ*, doble, dobles, individual, individuales, "
    "chica, chicas, chico",
    Tag.ROOM_NAME: "principal, interior, ático, buhardilla, fondo",
    Tag.OUTLOOK: "terraza, balcón, jardín, exterior",
    Tag.LIVING_SPACE: "salón, sala, comedor, cocina, cuarto de estar",
    Tag.EXTRA: "garaje, aparcamiento, estacionamiento, cochera, trastero, despacho, oficina",
    Tag.REMARK: "amueblad*, ascensor, mascotas, disponible, cerca, piscina, aire acondicionado",
    Tag.STREET_BEFORE: "calle, c/, avenida, avda, avda., av., paseo, plaza, carrer, ronda, "
    "camino, travesía, carrera, rambla, glorieta, gran vía, colonia",
    Tag.DWELLING: "piso, apartamento, departamento, depto, casa, chalet, vivienda, anuncio",
    Tag.PRAISE: "luminos*, bonit*, precios*, ampli*, reformad*, acogedor*, céntric*, estupend*",
    Tag.CHATTER: "mira, mirad, miren, este, esta, chicos, hola, encontré, he visto",
    Tag.BOILERPLATE: "en alquiler, alquiler de, se alquila, en renta, se renta, en arriendo, "
    "idealista, fotocasa, habitaclia, inmuebles24, zonaprop",
    Tag.SALE: "en venta, se vende",
    Tag.NAME: "nombre, dirección",
    Tag.LINK: "enlace",
}
