"""The folder under data/raw that a liquid or a mixture belongs in."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from sonotherm.config.schema import Config
from sonotherm.measurements.thermoml.compounds import Compound
from sonotherm.measurements.thermoml.identity import cas_of, looked_up, names_for, safe_name
from sonotherm.names import components_of

_RECORD = re.compile(r"^# compound: (\S+) = (\S+) (\S+)$", re.MULTILINE)


class Subjects:
    """The existing folders, and those that this import adds.

    A compound is known by its CAS number, else by the InChIKey that an import recorded, else by name.
    """

    def __init__(self, folders: Iterable[str], config: Config, records: str = "") -> None:
        self._config = config
        self._folders = sorted(folders)
        self._records = {name: (formula, key) for name, formula, key in _RECORD.findall(records)}
        self._chosen: dict[Compound, str] = {}

    @classmethod
    def under(cls, raw: Path, config: Config) -> "Subjects":
        folders = [path for path in raw.glob("[!.]*") if path.is_dir()]
        starts = []
        for path in sorted(path for folder in folders for path in folder.glob("*.csv") if path.is_file()):
            with path.open(encoding="utf-8", errors="replace") as stream:
                starts.append(stream.read(4096))
        return cls([folder.name for folder in folders], config, "\n".join(starts))

    def place(self, compounds: Sequence[Compound]) -> tuple[str, list[str]]:
        """The folder, and each compound's name within the folder's."""
        if found := self.existing(compounds):
            return found
        names = [self._name(compound) for compound in compounds]
        order = sorted(zip(compounds, names, strict=True), key=lambda pair: (pair[0].molar_mass or 0, pair[1]))
        folder = "+".join(name for _, name in order)
        if len(set(names)) == len(names):
            self._folders.append(folder)
        return folder, names

    def existing(self, compounds: Sequence[Compound]) -> tuple[str, list[str]] | None:
        for folder in self._folders:
            parts = components_of(folder) or [folder]
            if len(parts) == len(compounds):
                names = [next((part for part in parts if self._is(part, c)), "") for c in compounds]
                if sorted(names) == sorted(parts):
                    return folder, names
        return None

    def record(self, name: str, compound: Compound) -> str:
        """The line by which a later import recognises the compound."""
        return f"# compound: {name} = {compound.formula or '-'} {compound.inchi_key or '-'}"

    def _name(self, compound: Compound) -> str:
        if compound not in self._chosen:
            used = [
                part
                for folder in sorted(self._folders, key=components_of)
                for part in components_of(folder) or [folder]
            ]
            used += self._chosen.values()
            taken = {name.casefold() for name in used}
            same = (name for name in used if self._is(name, compound))
            name = next(same, None) or next((n for n in names_for(compound) if n.casefold() not in taken), None)
            self._chosen[compound] = name = name or names_for(compound)[-1]
            self._records.setdefault(name, (compound.formula or "-", compound.inchi_key or "-"))
        return self._chosen[compound]

    def _is(self, name: str, compound: Compound) -> bool:
        settings = self._config.subjects.get(name)
        if found := looked_up(settings.cas if settings and settings.cas else name):
            return found[0] == cas_of(compound)
        formula, key = self._records.get(name, ("-", "-"))
        if key != "-" and compound.inchi_key:
            return key == compound.inchi_key
        spellings = {
            safe_name(spelling).casefold() for spelling in (*compound.names, compound.name, *names_for(compound))
        }
        return formula in ("-", compound.formula) and safe_name(name).casefold() in spellings
