"""Signs and abbreviations that belong to no one language."""

from bot.reading.listings.tags import Tag

WORDS = {
    Tag.SCALE: "k=3",
    Tag.AND: "&, +",
    Tag.AT: "@",
    Tag.DASH: "-",
    Tag.COLON: ":, =",
    Tag.FILLER: "~, ≈, *, ->, →, 💰, 💵, 💶, 💷",
    Tag.PER: "/",
    Tag.PLUS: "+",
    Tag.TIMES: "x, ×, х",
    Tag.BEDROOMS: "🛏",
    Tag.OTHER_COUNT: "🛁, 🚿, 🚗, wc",
    Tag.SQUARE_METRES: "m², m2, ㎡, sqm",
    Tag.METRES: "m",
    Tag.MEASURE: "%, km, kwh, mbps, °",
    Tag.NUMBERED: "☎, 📞, tel, id, ref, whatsapp",
    Tag.UNIT: "#, №, nº, n°",
    Tag.LINK: "url, link",
}
