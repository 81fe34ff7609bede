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
