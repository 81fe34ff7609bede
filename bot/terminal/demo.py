"""What the three people of `fairflat demo` type. The bot's part is computed."""

LINES = (
    "Ana: /addapartment Elm Street; $2700; Master, Middle, Box room",
    "Ana: /addapartment Oak Avenue; $2850; Front, Back, Attic",
    "Ana: /addapartment Pine Court; $2550; Garden, Street, Nook",
    "Ana (dm): 1250 1050 900",
    "Ana (dm): 950 850 750",
    "Ana (dm): 900 800 650",
    "Ben: [Join]",
    "Ben (dm): 1000 900 750",
    "Ben (dm): 1150 1100 950",
    "Ben (dm): 900 850 700",
    "Cy: [Join]",
    "Cy (dm): 1050 950 900",
    "Cy (dm): 1000 950 900",
    "Cy (dm): 950 850 800",
    "Ben: [Show the negotiation]",
)
