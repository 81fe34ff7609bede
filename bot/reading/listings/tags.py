"""What a word or sign in a listing can mean. One word may have several meanings."""

from enum import IntEnum, auto


class Tag(IntEnum):
    """The keys of each language's table, and the few tags that the scanner gives itself."""

    # Given by the scanner.
    NUMBER = auto()
    WORD = auto()
    QUOTED = auto()
    CURRENCY = auto()
    FIELD_END = auto()
    CLAUSE_END = auto()

    # Words that stand for a number, written `word=number`.
    NUMERAL = auto()
    SCALE = auto()
    """The number is a power of ten."""
    SO_MANY_MONTHS = auto()
    SO_MANY_BEDROOMS = auto()
    SO_MANY_ROOMS = auto()
    """Living rooms included."""

    # Small words.
    AND = auto()
    AT = auto()
    """Leads to an address, or to a room's price."""
    DASH = auto()
    COLON = auto()
    FILLER = auto()
    OR = auto()
    PER = auto()
    PLUS = auto()
    TIMES = auto()
    WITH = auto()
    NONE = auto()
    ARTICLE = auto()
    """Counts one room, as in "a single"."""
    FOR = auto()
    """Leads to how many a room sleeps, as in "Loft for two"."""
    IS = auto()
    BY = auto()
    RAISE = auto()
    LOWER = auto()

    # How often, and for whom.
    WEEK = auto()
    FORTNIGHT = auto()
    MONTH = auto()
    YEAR = auto()
    NIGHT = auto()
    PERSON = auto()
    """Only after a PER, as in "per person"."""
    EACH = auto()
    WHOLE = auto()
    FROM = auto()

    # What an amount is for.
    RENT = auto()
    RENT_WITH_BILLS = auto()
    RENT_WITHOUT_BILLS = auto()
    BILLS = auto()
    ONE_BILL = auto()
    DEPOSIT = auto()
    MONTHS_RENT = auto()
    """What a deposit is counted in, as in "Kaution 3 KM"."""
    COLD_RENT = auto()
    """Such a word, or a MONTH, that leaves the bills out."""
    OTHER_AMOUNT = auto()
    RESTATED = auto()
    """An old or a "net" price, which need not be mentioned."""
    INCLUDED = auto()
    EXCLUDED = auto()
    FREE = auto()
    LEASE = auto()

    # What a count is of.
    BEDROOMS = auto()
    ROOMS = auto()
    """Taken for bedrooms, unless those are counted too."""
    ALL_ROOMS = auto()
    """Living rooms included."""
    ONE_ROOM = auto()
    """A number after it names a room, as in "Bedroom 2", rather than counts them."""
    MAYBE_BEDROOM = auto()
    OTHER_COUNT = auto()
    SLEEPS = auto()
    SQUARE_METRES = auto()
    SQUARE_FEET = auto()
    METRES = auto()
    FEET = auto()
    MEASURE = auto()
    """Follows a number that is no price."""
    NUMBERED = auto()
    """Precedes a number that is no price."""

    # Entries in a list of rooms.
    ROOM_KIND = auto()
    """Can be counted, as in "2 doubles"."""
    ROOM_NAME = auto()
    OUTLOOK = auto()
    """A room's name among rooms, and a remark among remarks."""
    LIVING_SPACE = auto()
    EXTRA = auto()
    REMARK = auto()

    # Names and addresses.
    STREET_AFTER = auto()
    STREET_BEFORE = auto()
    STREET_NAME = auto()
    """A word that is a street's whole name, as "Lindenweg" is."""
    BUILDING = auto()
    UNIT = auto()
    DWELLING = auto()
    PRAISE = auto()
    CHATTER = auto()
    BOILERPLATE = auto()
    SALE = auto()
    REGION = auto()
    """A state or province, which follows a town."""
    WEEKLY_MARKET = auto()
    """A region where a rent with no period is a weekly one."""

    # Headings, beside those for amounts and counts.
    NAME = auto()
    LINK = auto()
    EXTRAS = auto()

    # Edits.
    CHANGE = auto()
    """Leads up to the part that an edit names, as in "change the rent"."""
    RENAME = auto()
    """Leads to a room and its new name, as in "call the attic Nook"."""
    ADD = auto()
    BECOMES = auto()
    """Stands between a part and its new value, as in "name is Oak"."""


ROOM_NOUNS = (Tag.BEDROOMS, Tag.ROOMS, Tag.ALL_ROOMS)
ROOM_WORDS = (Tag.ROOM_KIND, Tag.ROOM_NAME, *ROOM_NOUNS)
BILLS = (Tag.BILLS, Tag.ONE_BILL)
COLD_OR_WARM = (Tag.RENT_WITHOUT_BILLS, Tag.RENT_WITH_BILLS)
RENTS = (*COLD_OR_WARM, Tag.RENT)
STREETS = (Tag.STREET_AFTER, Tag.STREET_BEFORE, Tag.STREET_NAME)
