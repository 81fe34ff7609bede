ALTER TABLE hunts ADD COLUMN language TEXT NOT NULL DEFAULT 'en';
ALTER TABLE hunts ADD COLUMN rounding TEXT DEFAULT '1';
ALTER TABLE hunts ADD COLUMN common_share TEXT NOT NULL DEFAULT '0.5';
ALTER TABLE hunts ADD COLUMN is_settled INTEGER NOT NULL DEFAULT 0 CHECK (is_settled IN (0, 1));

ALTER TABLE apartments ADD COLUMN bills TEXT;
ALTER TABLE apartments ADD COLUMN deposit TEXT;
ALTER TABLE apartments ADD COLUMN free_months TEXT NOT NULL DEFAULT '0';
ALTER TABLE apartments ADD COLUMN lease_months INTEGER NOT NULL DEFAULT 12;
ALTER TABLE apartments ADD COLUMN extras TEXT NOT NULL DEFAULT '[]';
ALTER TABLE apartments ADD COLUMN ruled_out_by TEXT NOT NULL DEFAULT '[]';
ALTER TABLE apartments ADD COLUMN kept_rooms TEXT NOT NULL DEFAULT '{}';

ALTER TABLE members ADD COLUMN barred_rooms TEXT NOT NULL DEFAULT '{}';
ALTER TABLE members ADD COLUMN extra_values TEXT NOT NULL DEFAULT '{}';
ALTER TABLE members ADD COLUMN tapped TEXT NOT NULL DEFAULT '[]';
ALTER TABLE members ADD COLUMN guests INTEGER NOT NULL DEFAULT 0 CHECK (guests >= 0);

CREATE TABLE partners (
    hunt     TEXT NOT NULL,
    member   INTEGER NOT NULL,
    position INTEGER NOT NULL,
    person   TEXT NOT NULL,
    name     TEXT NOT NULL CHECK (name <> ''),
    PRIMARY KEY (hunt, member, position),
    FOREIGN KEY (hunt, member) REFERENCES members ON DELETE CASCADE
) WITHOUT ROWID;
CREATE INDEX partners_by_person ON partners (person);

CREATE TABLE announcements (
    hunt     TEXT PRIMARY KEY REFERENCES hunts ON DELETE CASCADE,
    document TEXT NOT NULL CHECK (json_valid(document))
);

CREATE TABLE own_languages (
    person   TEXT PRIMARY KEY,
    language TEXT NOT NULL
) WITHOUT ROWID;

-- Messages that may be edited later, each under a name.
CREATE TABLE slots (
    hunt    TEXT NOT NULL REFERENCES hunts ON DELETE CASCADE,
    name    TEXT NOT NULL,
    message TEXT NOT NULL,
    PRIMARY KEY (hunt, name)
) WITHOUT ROWID;

ALTER TABLE outbox ADD COLUMN hunt TEXT;
ALTER TABLE outbox ADD COLUMN slot TEXT;
ALTER TABLE outbox ADD COLUMN edit TEXT NOT NULL DEFAULT 'no';
ALTER TABLE outbox ADD COLUMN pressed TEXT;

-- Whatever waits for a reply has a basis, and ends when that changes.
ALTER TABLE unconfirmed ADD COLUMN basis TEXT NOT NULL DEFAULT '';
UPDATE unconfirmed SET basis = (
    SELECT id || ' ' || coalesce(currency, '') || ' ' || period FROM hunts WHERE id = hunt);

ALTER TABLE drafts ADD COLUMN basis TEXT NOT NULL DEFAULT '';
UPDATE drafts SET basis = coalesce((
    SELECT id || ' ' || coalesce(currency, '') || ' ' || period FROM hunts
    WHERE (hunts.platform, hunts.space, hunts.channel)
        = (drafts.platform, drafts.space, drafts.channel)), '');

CREATE TABLE confirmations (
    person   TEXT PRIMARY KEY,
    place    TEXT NOT NULL,
    if_yes   TEXT NOT NULL,
    if_no    TEXT NOT NULL,
    asked_at REAL NOT NULL,
    basis    TEXT NOT NULL
) WITHOUT ROWID;
INSERT INTO confirmations
SELECT person, '', 'save:' || hunt || ':' || token, 'retype:' || hunt || ':' || token,
    (SELECT active_at FROM hunts WHERE id = hunt),
    coalesce((SELECT token FROM questions WHERE questions.person = unconfirmed.person), '')
FROM unconfirmed;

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

ALTER TABLE questions ADD COLUMN extra TEXT;
ALTER TABLE questions ADD COLUMN picks TEXT NOT NULL DEFAULT '';

ALTER TABLE jobs ADD COLUMN is_requested INTEGER NOT NULL DEFAULT 0 CHECK (is_requested IN (0, 1));
ALTER TABLE jobs ADD COLUMN trade TEXT;

-- The platform's id of a private chat, where opening one is rationed. Kept only for members.
CREATE TABLE private_chats (
    person  TEXT PRIMARY KEY,
    channel TEXT NOT NULL
) WITHOUT ROWID;

CREATE TRIGGER private_chat_goes_with_member AFTER DELETE ON members BEGIN
    DELETE FROM private_chats WHERE person = old.person
        AND NOT EXISTS (SELECT 1 FROM members WHERE person = old.person)
        AND NOT EXISTS (SELECT 1 FROM partners WHERE person = old.person);
END;

CREATE TRIGGER private_chat_goes_with_partner AFTER DELETE ON partners BEGIN
    DELETE FROM private_chats WHERE person = old.person
        AND NOT EXISTS (SELECT 1 FROM members WHERE person = old.person)
        AND NOT EXISTS (SELECT 1 FROM partners WHERE person = old.person);
END;
