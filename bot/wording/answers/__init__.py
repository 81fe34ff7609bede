"""What the bot says about members' private answers: values for rooms, and budgets."""
