"""What the bot decides: events in, changes to a hunt and queued messages out."""
