ALTER TABLE members ADD COLUMN invitations TEXT NOT NULL DEFAULT '[]';
ALTER TABLE members ADD COLUMN absent TEXT NOT NULL DEFAULT '[]';
ALTER TABLE members ADD COLUMN needs_own_room INTEGER NOT NULL DEFAULT 0
    CHECK (needs_own_room IN (0, 1));
ALTER TABLE partners ADD COLUMN number INTEGER NOT NULL DEFAULT 0;

-- Spaces that got a new id. Buttons on their old messages still come with the old one.
CREATE TABLE moves (
    platform  TEXT NOT NULL,
    old_space TEXT NOT NULL,
    new_space TEXT NOT NULL,
    at        REAL NOT NULL,
    PRIMARY KEY (platform, old_space)
) WITHOUT ROWID;
