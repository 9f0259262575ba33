"""What the page and the paper of a solution show of its solute."""
