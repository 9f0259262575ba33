"""A description from the config: it says where things stand, and the file says what they are."""
