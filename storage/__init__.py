"""Records, SQL and migrations, on one SQLite file."""
