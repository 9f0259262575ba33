"""The sections of a subject's page. Each function returns blocks, and none where it has nothing to say."""
