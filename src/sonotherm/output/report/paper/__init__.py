"""What a paper and its supplement hold, in the words of a paper."""
