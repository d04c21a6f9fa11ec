"""Storage: the engine, the table models and migrating."""
