"""The few words of further languages that a price or a count cannot be read without."""

from bot.reading.listings.tags import Tag

WORDS = {
    Tag.NUMERAL: "一=1, 二=2, 三=3, 四=4, 五=5",
    Tag.SCALE: "tys=3, rb=3, ribu=3, 千=3, 천=3, 万=4, 萬=4, 만=4, लाख=5, jt=6, juta=6, tr=6, "
    "triệu=6, mln=6, mio=6",
    Tag.PER: "ao, za, na, i, om",
    Tag.WEEK: "settimana, vecka, uke, uge, 週, 周, 주",
    Tag.MONTH: "mese, mensile, mensili, mensal, maand, mnd, månad, måned, mån, /md, miesiąc, "
    "mies, bulan, tháng, 月, 毎月, 每月, 월",
    Tag.RENT: "affitto, aluguel, huur, hyra, czynsz",
    Tag.BILLS: "spese, condomínio",
    Tag.BEDROOMS: "quartos, camere, slaapkamers, ldk, sldk, dk, 室, 部屋",
    Tag.ROOMS: "kamers, rum, pokoje",
    Tag.ALL_ROOMS: "locali",
    Tag.STREET_NAME: "*straat, *gracht, *gatan",
    Tag.STREET_BEFORE: "rua, viale, piazza",
}
