class StorageError(Exception):
    """The database cannot be used just now. The message holds no stored data."""
