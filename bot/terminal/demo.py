"""What the three people of `fairflat demo` type and tap. The bot's part is computed."""

LINES = (
    r"Ana: /addapartment Elm Street\n$2,700/mo\n3 beds 2 baths 1,100 sqft - Apartment for rent",
    "Ana: [Name the rooms]",
    "Ana: Master, Middle, Box room",
    "Ana: /addapartment Oak Avenue; $2850; Front, Back, Attic",
    "Ana (dm): 1000 950 850",
    "Ana (dm): all the same tbh, 900",
    "Cy: [Join]",
    "Cy (dm): master 1150, the rest 800",
    "Cy (dm): 950 900 900",
    "Ben: [Join]",
    "Ben (dm): [Master $900]",
    "Ben (dm): [Middle $835]",
    "Ben (dm): [Any of these]",
    "Ben (dm): [Like it]",
    "Ben (dm): [Any of these]",
    "Ben (dm): [It's fine]",
    "Ben: [Show the negotiation]",
    "Ana: [I agree]",
    "Ben: [I agree]",
    "Cy: [I agree]",
)
