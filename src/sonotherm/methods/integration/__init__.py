"""From sound speed and one isobar to the whole surface, with its uncertainty."""
