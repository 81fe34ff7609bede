"""What the bot says about limiting the options: ruling an apartment out, and keeping a room."""
