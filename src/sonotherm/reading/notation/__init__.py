"""What a piece of text means: a number, a unit, a header, a heading or a footnote."""
