"""From the table as read to the rows that are offered to the fits."""
