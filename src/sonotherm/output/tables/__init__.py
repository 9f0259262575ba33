"""One kind of table, and its writers for terminals, spreadsheets and papers."""
