"""Running the conversation: transactions, delivery, jobs and upkeep."""
