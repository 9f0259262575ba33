"""The 38 real binaries, against the last release."""

from real_data import against_the_release


def measure():
    return against_the_release("38 real binaries", "mixtures")
