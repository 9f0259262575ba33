"""Applying the description of a table to its cells. Nothing here reads a header, a title or a remark."""
