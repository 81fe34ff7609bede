"""What the bot says about the board, which shows where a hunt stands."""
