"""English, as on American, British, Irish, Canadian, Australian and Indian sites."""

from bot.reading.listings.tags import Tag

WORDS = {
    Tag.NUMERAL: "one=1, two=2, three=3, four=4, five=5, six=6, seven=7, eight=8, nine=9, ten=10, "
    "eleven=11, twelve=12, first=1, 1st=1",
    Tag.SCALE: "thousand=3, grand=3, l=5, lac=5, lacs=5, lakh=5, lakhs=5, million=6, cr=7",
    Tag.SO_MANY_BEDROOMS: "studio=1, bedsit=1, bachelor=1",
    Tag.AND: "and",
    Tag.AT: "at, in, on, off",
    Tag.FILLER: "a, an, the, is, it, it's, its, are, of, for, to, be, will, would, about, around, "
    "approx, approx., approximately, roughly, only, just, now, like, est, est., estimated, "
    "average, avg, all, has, have, there, there's, that's, comes to, amount, another, maybe, "
    "probably, /-, ish, they want, currently, usually, must",
    Tag.OR: "or, to",
    Tag.PER: "per, a, an, each, every, p, p/",
    Tag.PLUS: "plus",
    Tag.WITH: "with, w/",
    Tag.NONE: "none, no, nothing, remove, delete, without, zero, nil",
    Tag.BY: "by",
    Tag.RAISE: "up, more, higher, raise, raised, increase, increased",
    Tag.LOWER: "down, less, lower, cheaper, reduce, reduced, minus",
    Tag.WEEK: "week, weeks, wk, wks, weekly, pw, p/w, p.w, p.w., /w, pcw, pppw, ppw, pp/pw",
    Tag.FORTNIGHT: "fortnight, fortnightly, pf, p/f, pfn, biweekly, bi-weekly, every two weeks, "
    "every 2 weeks",
    Tag.MONTH: "month, months, mo, mo., mos, mth, mths, mnth, /mon, monthly, calendar month, pcm, "
    "p.c.m, pm, p/m, p.m, p.m., /m, pppm, ppm, pppcm, ppcm",
    Tag.YEAR: "year, years, yr, annum, yearly, annual, annually, pa, p.a, p.a., p/a, /y",
    Tag.NIGHT: "night, nightly, day, daily, pn, hour, quarter, quarterly, term, semester",
    Tag.PERSON: "person, head, tenant, student, bed, roommate, housemate, flatmate, sharer",
    Tag.EACH: "each, ea, apiece, a piece, pp, p/p, p.p, p.p., pppw, ppw, pp/pw, pppm, ppm, pppcm, "
    "ppcm, for the room, by the bed",
    Tag.WHOLE: "total, in total, altogether, whole place, whole house, whole flat, between us, "
    "whole property, entire",
    Tag.FROM: "from, starting at, starting from, starts at, up to",
    Tag.RENT: "rent, rental, price, priced, asking, asking price, cost, costs, base rent, "
    "gross rent, going for",
    Tag.RENT_WITH_BILLS: "all in, all-in, all inclusive, all-inclusive, everything included, "
    "all included",
    Tag.BILLS: "bills, bill, utilities, utility, utils, util, maintenance, maint, outgoings, "
    "service charge, service charges, society charges, all bills, all utilities, bills package",
    Tag.ONE_BILL: "hydro, electric, electricity, power, gas, water, hot water, heat, heating, "
    "internet, wifi, wi-fi, broadband, council tax, trash, sewer, hoa",
    Tag.DEPOSIT: "deposit, security deposit, security, bond, dep, advance, damage deposit",
    Tag.OTHER_AMOUNT: "fee, fees, application fee, admin fee, broker fee, brokerage, pet rent, "
    "pet fee, pet deposit, holding deposit, holding fee, net effective, net effective rent, "
    "effective rent, net rent, net, was, down from, reduced from, previously, instead of, off, "
    "discount, income, salary, credit score, insurance, cleaning, zestimate, rent zestimate, "
    "price drop, price cut, budget, gift card, move-in cost, emi, key money, amenity fee, admin, "
    "pets, pet, earn",
    Tag.INCLUDED: "included, including, includes, include, inclusive, inclusive of, incl, incl., "
    "inc, inc., paid, covered",
    Tag.EXCLUDED: "not included, not including, not incl, not inc, excluded, excluding, excl, "
    "excl., exc, ex, exclusive, exclusive of, extra, on top, separate, separately",
    Tag.FREE: "free, rent free, rent-free, free rent, free month, free months",
    Tag.LEASE: "lease, tenancy, contract, lease term, lease length, minimum term, "
    "minimum tenancy, min. tenancy, minimum lease, min term",
    Tag.BEDROOMS: "bedroom, bedrooms, bed room, bed rooms, bed, beds, bed., bedroomed, bedded, "
    "bd, bds, bdr, bdrm, bdrms, bdrs, br, brs, b/r, bhk, b.h.k, rk, bedder, brm, brms, bdm, "
    "bdrooms, bedroom(s), bed(s)",
    Tag.ROOMS: "room, rooms, rm, rms",
    Tag.MAYBE_BEDROOM: "flex, convertible, den, study",
    Tag.OTHER_COUNT: "bath, baths, bathroom, bathrooms, bathroom(s), bath(s), ba, bth, bths, "
    "full bath, full baths, half bath, toilet, toilets, shower, showers, reception, receptions, "
    "car, cars, car space, car spaces, parking, carport, garage, garages, balcony, balconies, "
    "storey, story, stories, floors, photos, units",
    Tag.SLEEPS: "sleeps, people, persons, sharers, tenants, students, of us, guests, ways",
    Tag.SQUARE_METRES: "sq m, sq. m, sq.m, sq. m., square metres, square meters",
    Tag.SQUARE_FEET: "sqft, sq ft, sq. ft, sq.ft, sq. ft., sq.ft., ft², ft2, sf, sft, "
    "square feet, sq feet, sq-ft, sqyd",
    Tag.FEET: "ft, feet, '",
    Tag.MEASURE: "min, mins, minute, minutes, miles, mile, blocks, days, hours, hrs, am, views",
    Tag.NUMBERED: "built, built in, year built, since, renovated, renovated in, call, text, "
    "phone, mls, zip, postcode, pin, floor, level, jan, january, feb, february, mar, march, apr, "
    "april, may, jun, june, jul, july, aug, august, sep, sept, september, oct, october, nov, "
    "november, dec, december, fall, spring, summer",
    Tag.ROOM_KIND: "double, doubles, dbl, single, singles, twin, twins, ensuite, ensuites, "
    "en-suite, en-suites, en suite, big, large, medium, small, tiny, huge, master, masters, king, "
    "queen, box, regular, standard, normal, bigger, larger, smaller, little",
    Tag.ROOM_NAME: "middle, mid, front, back, rear, top, bottom, attic, loft, basement, upstairs, "
    "downstairs, main, primary, second, third, fourth, spare, other, guest, den, nook, corner, "
    "left, right, suite, *room, windowless, biggest, smallest, largest, boxroom, upper, lower",
    Tag.OUTLOOK: "garden, terrace, balcony, patio, yard, courtyard, street, sunny, quiet, view",
    Tag.LIVING_SPACE: "living room, livingroom, living, lounge, sitting room, dining room, "
    "dining, kitchen, family room, common room, reception room, bathroom, hall, hallway",
    Tag.EXTRA: "parking, garage, carport, car space, car park, driveway, office, study, storage, "
    "shed, locker",
    Tag.REMARK: "furnished, unfurnished, semi-furnished, pets, pet, cats, dogs, available, avail, "
    "near, close to, next to, walk, walking, laundry, washer, dryer, dishwasher, gym, pool, "
    "elevator, lift, doorman, a/c, ac, air conditioning, hardwood, smoking, smokers, negotiable, "
    "ono, obo, viewing, inspection, move in, move-in, immediately, asap, landlord, agent, epc, "
    "ber, ago, contact, allowed, friendly, welcome, preferred, location, transport, commute, "
    "expensive, pricey, no, not, but, tbc, tbd, ok",
    Tag.STREET_AFTER: "street, st, road, rd, avenue, ave, av, lane, ln, drive, dr, boulevard, "
    "blvd, way, place, pl, court, ct, crescent, cres, terrace, tce, close, grove, square, parade, "
    "pde, circle, cir, circuit, highway, hwy, parkway, pkwy, trail, mews, gardens, quay, wharf, "
    "loop, alley, pike, turnpike, mount, rise, broadway, row, marg, layout, nagar, colony, "
    "esplanade",
    Tag.BUILDING: "tower, towers, residency, residences, heights, plaza, lofts, manor, mansions, "
    "village, enclave, society, estate, commons, park, hill, building",
    Tag.UNIT: "apt, apt., apartment, flat, unit, suite, ste, no., number, block, sector, phase",
    Tag.DWELLING: "flat, apartment, apartments, apt, house, home, houses, property, townhouse, "
    "townhome, condo, duplex, unit, villa, bungalow, cottage, penthouse, maisonette, place, "
    "rental, listing, student, share, shared, terraced, detached, semi-detached, semi, "
    "end of terrace, independent, single family, builder floor, ground floor, top floor, "
    "first floor, hmo, accommodation, one",
    Tag.PRAISE: "bright, spacious, lovely, beautiful, stunning, modern, charming, cozy, cosy, "
    "gorgeous, luxury, luxurious, renovated, refurbished, newly, brand new, nice, great, amazing, "
    "cute, large, huge, big, cheap, stylish, superb, immaculate, updated, remodeled, fully, "
    "excellent, fantastic, perfect, good, decent, cool, sweet",
    Tag.CHATTER: "i, we, you, guys, hey, hi, omg, lol, look, looks, found, saw, this, that, what, "
    "how, think, here, here's, thoughts, wow, yo, so, really, pretty, my, our, ok, okay, add, "
    "please, pls, thanks, also, option, love, wants, said, says, some, anyone, it's, its, is",
    Tag.BOILERPLATE: "for rent, to rent, to let, for lease, listed by, listed, rentals, "
    "special offer, key features, skip to content, check out, check this out, take a look at, "
    "have a look at, look at, i found, new listing, just listed, featured, must see, "
    "request a tour, back to search, see more, read more, let agreed, added on, reduced on, "
    "property type, sent from my iphone, save, rightmove, zoopla, spareroom, openrent, "
    "onthemarket, zillow, trulia, redfin, streeteasy, craigslist, hotpads, zumper, padmapper, "
    "apartments.com, realtor.com, facebook marketplace, marketplace, kijiji, rentals.ca, daft.ie, "
    "daft, domain, realestate.com.au, trade me, gumtree, nobroker, magicbricks, 99acres, "
    "housing.com",
    Tag.SALE: "for sale, guide price, offers over",
    Tag.WEEKLY_MARKET: "nsw, vic, qld, tas",
    Tag.NAME: "name, address, title, call it, rename, rename to",
    Tag.EXTRAS: "extras, extra",
}
