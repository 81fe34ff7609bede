"""What the bot says about trades that members make themselves."""
