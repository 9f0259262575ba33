"""Settings: their schema, and reading them from `config/config.yaml`."""
