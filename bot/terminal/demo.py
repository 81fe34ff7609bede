"""What the three people of `fairflat demo` type. The bot's part is computed."""

LINES = (
    "Ana: /addapartment Elm Street; $2700; Master, Middle, Box room",
    "Ana: /addapartment Oak Avenue; $2850; Front, Back, Attic",
    "Ana: /addapartment Pine Court; $2550; Garden, Street, Nook",
    "Ana (dm): 1150 950 850",
    "Ana (dm): 1050 800 700",
    "Ana (dm): 900 750 650",
    "Ben: [Join]",
    "Ben (dm): 1000 900 650",
    "Ben (dm): 1150 1100 900",
    "Ben (dm): 1000 800 700",
    "Cy: [Join]",
    "Cy (dm): 1150 900 800",
    "Cy (dm): 1050 1000 800",
    "Cy (dm): 950 850 700",
    "Ben: [Show the negotiation]",
)
