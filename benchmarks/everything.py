"""The imported sample of the archive, with the literature and the mixtures, against the last release."""

from real_data import against_the_release


def measure():
    return against_the_release("All the published data", "literature", "mixtures", "thermoml-sample")
