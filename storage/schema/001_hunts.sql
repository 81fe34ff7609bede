-- Amounts are decimal text, so that no cent is lost to floating point.

CREATE TABLE hunts (
    id              TEXT PRIMARY KEY,
    platform        TEXT NOT NULL,
    space           TEXT NOT NULL,
    channel         TEXT NOT NULL,
    title           TEXT NOT NULL,
    active_at       REAL NOT NULL,
    currency        TEXT CHECK (length(currency) = 3),
    period          TEXT NOT NULL CHECK (period IN ('month', 'week')),
    size            INTEGER CHECK (size > 0),
    rule            TEXT NOT NULL,
    posts_script    INTEGER NOT NULL CHECK (posts_script IN (0, 1)),
    solves_itself   INTEGER NOT NULL CHECK (solves_itself IN (0, 1)),
    went_ahead_with INTEGER CHECK (went_ahead_with > 0),
    revision        INTEGER NOT NULL,
    last_number     INTEGER NOT NULL,
    last_choice     TEXT,
    board_message   TEXT,
    board_page      INTEGER NOT NULL,
    reminded_at     REAL,
    warned_at       REAL,
    removed_at      REAL,
    UNIQUE (platform, space, channel)
) WITHOUT ROWID;

CREATE TABLE members (
    hunt            TEXT NOT NULL REFERENCES hunts ON DELETE CASCADE,
    number          INTEGER NOT NULL,
    person          TEXT NOT NULL,
    name            TEXT NOT NULL CHECK (name <> ''),
    budget          TEXT CHECK (CAST(budget AS REAL) >= 0),
    knows_of_budget INTEGER NOT NULL CHECK (knows_of_budget IN (0, 1)),
    PRIMARY KEY (hunt, number),
    UNIQUE (person, hunt)
) WITHOUT ROWID;

CREATE TABLE apartments (
    hunt    TEXT NOT NULL REFERENCES hunts ON DELETE CASCADE,
    number  INTEGER NOT NULL,
    name    TEXT NOT NULL CHECK (name <> ''),
    rent    TEXT NOT NULL CHECK (CAST(rent AS REAL) >= 0),
    rooms   TEXT NOT NULL CHECK (json_array_length(rooms) > 0),
    link    TEXT,
    edition INTEGER NOT NULL,
    PRIMARY KEY (hunt, number),
    UNIQUE (hunt, name)
) WITHOUT ROWID;

CREATE TABLE answers (
    hunt      TEXT NOT NULL,
    member    INTEGER NOT NULL,
    apartment INTEGER NOT NULL,
    amounts   TEXT NOT NULL CHECK (json_array_length(amounts) > 0),
    PRIMARY KEY (hunt, member, apartment),
    FOREIGN KEY (hunt, member) REFERENCES members ON DELETE CASCADE,
    FOREIGN KEY (hunt, apartment) REFERENCES apartments ON DELETE CASCADE
) WITHOUT ROWID;

CREATE TABLE changes (
    hunt     TEXT NOT NULL REFERENCES hunts ON DELETE CASCADE,
    position INTEGER NOT NULL,
    kind     TEXT NOT NULL,
    subject  TEXT NOT NULL,
    person   TEXT,
    PRIMARY KEY (hunt, position)
) WITHOUT ROWID;

CREATE TABLE jobs (
    hunt     TEXT NOT NULL REFERENCES hunts ON DELETE CASCADE,
    position INTEGER NOT NULL,
    kind     TEXT NOT NULL,
    rule     TEXT NOT NULL,
    PRIMARY KEY (hunt, position)
) WITHOUT ROWID;

CREATE TABLE results (
    hunt     TEXT PRIMARY KEY REFERENCES hunts ON DELETE CASCADE,
    document TEXT NOT NULL CHECK (json_valid(document))
);

CREATE TABLE negotiations (
    hunt     TEXT PRIMARY KEY REFERENCES hunts ON DELETE CASCADE,
    document TEXT NOT NULL CHECK (json_valid(document))
);

CREATE TABLE questions (
    person            TEXT PRIMARY KEY,
    hunt              TEXT NOT NULL REFERENCES hunts ON DELETE CASCADE,
    edition           INTEGER,
    token             TEXT NOT NULL,
    displaced_another INTEGER NOT NULL CHECK (displaced_another IN (0, 1))
) WITHOUT ROWID;
CREATE INDEX questions_by_hunt ON questions (hunt);

CREATE TABLE unconfirmed (
    person  TEXT PRIMARY KEY,
    hunt    TEXT NOT NULL REFERENCES hunts ON DELETE CASCADE,
    edition INTEGER,
    token   TEXT NOT NULL,
    amounts TEXT NOT NULL CHECK (json_array_length(amounts) > 0)
) WITHOUT ROWID;
CREATE INDEX unconfirmed_by_hunt ON unconfirmed (hunt);

CREATE TABLE drafts (
    person   TEXT PRIMARY KEY,
    platform TEXT NOT NULL,
    space    TEXT NOT NULL,
    channel  TEXT NOT NULL,
    action   TEXT NOT NULL,
    parts    TEXT NOT NULL,
    asked_at REAL NOT NULL
) WITHOUT ROWID;

-- Questions that were delivered: which message asked what, and when. `space` is null in private.
CREATE TABLE prompts (
    person   TEXT NOT NULL,
    token    TEXT NOT NULL,
    space    TEXT,
    message  TEXT NOT NULL,
    action   TEXT NOT NULL,
    shown_at REAL NOT NULL,
    PRIMARY KEY (person, token)
) WITHOUT ROWID;

CREATE TABLE seen (
    event TEXT PRIMARY KEY,
    at    REAL NOT NULL
) WITHOUT ROWID;

CREATE TABLE outbox (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    token      TEXT NOT NULL,
    lane       TEXT NOT NULL,
    audience   TEXT NOT NULL CHECK (audience IN ('group', 'aside', 'private', 'private-reply')),
    platform   TEXT NOT NULL,
    space      TEXT,
    channel    TEXT,
    person     TEXT,
    origin     TEXT,
    message    TEXT,
    board_of   TEXT REFERENCES hunts ON DELETE CASCADE,
    in_place   INTEGER NOT NULL CHECK (in_place IN (0, 1)),
    named      TEXT NOT NULL CHECK (json_valid(named)),
    queued_at  REAL NOT NULL,
    not_before REAL NOT NULL,
    attempts   INTEGER NOT NULL,
    CHECK ((message IS NULL) <> (board_of IS NULL))
);
CREATE INDEX outbox_by_lane ON outbox (lane, in_place, id);
CREATE UNIQUE INDEX one_edit_for_each_board ON outbox (board_of) WHERE in_place;
