"""Making a workspace."""

from pathlib import Path

from sonotherm.config.loading import CONFIG_FILE
from sonotherm.errors import InputError
from sonotherm.files import write_new
from sonotherm.workspace import paths

_CONFIG = """\
# Every setting has a default, and a new folder under data/raw/ needs no entry here. For example:
#
# sound: {form: rational}
# subjects:
#   sample-7: {molar_mass_g_mol: 212.4}
# series:
#   n-alkanes:
#     members: {n-hexane: 6, n-octane: 8, n-nonane: 9, n-decane: 10}
"""
_GITIGNORE = "/.snakemake/\n/data/processed/\n/logs/\n/reports/\n"


def create_workspace(folder: Path, example: bool) -> list[str]:
    """Write the files that a new workspace lacks, and return the names of those that were there already."""
    files = {CONFIG_FILE: _CONFIG.encode(), ".gitignore": _GITIGNORE.encode()}
    if example:
        source = paths.bundled()
        listed = (source / "data/example-files.txt").read_text("utf-8").splitlines()
        files |= {name: (source / name).read_bytes() for name in [CONFIG_FILE, *(f"{paths.RAW}/{n}" for n in listed)]}
    kept = [name for name in files if (folder / name).exists()]
    # Half an example, mixed with other data or settings, would give other numbers under the example's names.
    clashes = [n for n in kept if n != ".gitignore" and (folder / n).read_bytes() != files[n]] if example else []
    if clashes:
        raise InputError(
            f"{folder / clashes[0]} exists and differs from the example's, and `init` never overwrites. "
            "Give a new folder."
        )
    for name in (paths.RAW, paths.PROCESSED, "registry", paths.REPORTS):
        (folder / name).mkdir(parents=True, exist_ok=True)
    for name in files.keys() - kept:
        write_new(folder / name, files[name])
    return kept
