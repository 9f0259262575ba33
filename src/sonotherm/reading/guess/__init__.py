"""From the headers and the text around a table to its description, which the strict reader then applies."""
