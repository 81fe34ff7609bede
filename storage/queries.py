"""Whole records as JSON, one query each: a trip to the database's thread costs more than SQL."""

HUNT = """
SELECT json_object(
    'id', id, 'chat', json_object('platform', platform, 'space', space, 'channel', channel),
    'title', title, 'active_at', active_at, 'currency', currency, 'period', period, 'size', size,
    'rule', rule, 'posts_script', posts_script, 'solves_itself', solves_itself,
    'went_ahead_with', went_ahead_with, 'revision', revision, 'last_number', last_number,
    'last_choice', last_choice, 'board_message', board_message, 'board_page', board_page,
    'reminded_at', reminded_at, 'warned_at', warned_at, 'removed_at', removed_at,
    'members', (
        SELECT json_group_array(json_object(
            'number', number, 'person', person, 'name', name, 'budget', budget,
            'knows_of_budget', knows_of_budget,
            'answers', (
                SELECT json_group_object(CAST(apartment AS TEXT), json(amounts))
                FROM answers WHERE hunt = hunts.id AND member = number)))
        FROM (SELECT * FROM members WHERE hunt = hunts.id ORDER BY number)),
    'apartments', (
        SELECT json_group_array(json_object(
            'number', number, 'name', name, 'rent', rent, 'rooms', json(rooms), 'link', link,
            'edition', edition))
        FROM (SELECT * FROM apartments WHERE hunt = hunts.id ORDER BY number)),
    'changes', (
        SELECT json_group_array(json_object('kind', kind, 'subject', subject, 'person', person))
        FROM (SELECT * FROM changes WHERE hunt = hunts.id ORDER BY position)),
    'jobs', (
        SELECT json_group_array(json_object('kind', kind, 'rule', rule))
        FROM (SELECT * FROM jobs WHERE hunt = hunts.id ORDER BY position)),
    'result', json((SELECT document FROM results WHERE hunt = hunts.id)),
    'negotiation', json((SELECT document FROM negotiations WHERE hunt = hunts.id)))
FROM hunts
"""
HUNT_BY_ID = f"{HUNT} WHERE id = ?"
HUNT_BY_CHAT = f"{HUNT} WHERE platform = :platform AND space = :space AND channel = :channel"

DIALOGUES = """
SELECT json_object(
    'person', asked.value,
    'question', json((
        SELECT json_object(
            'hunt', hunt, 'edition', edition, 'token', token,
            'displaced_another', displaced_another)
        FROM questions WHERE person = asked.value)),
    'unconfirmed', json((
        SELECT json_object(
            'hunt', hunt, 'edition', edition, 'token', token, 'amounts', json(amounts))
        FROM unconfirmed WHERE person = asked.value)),
    'draft', json((
        SELECT json_object(
            'chat', json_object('platform', platform, 'space', space, 'channel', channel),
            'action', action, 'parts', parts, 'asked_at', asked_at)
        FROM drafts WHERE person = asked.value)),
    'shown_at', (
        SELECT shown_at FROM questions JOIN prompts USING (person, token)
        WHERE person = asked.value),
    'hunts', (
        SELECT json_group_array(id) FROM (
            SELECT id FROM members JOIN hunts ON id = hunt
            WHERE person = asked.value ORDER BY active_at DESC)))
FROM json_each(?) AS asked
"""
