"""What surrounds every request in production: admission, logs, metrics and CORS."""
