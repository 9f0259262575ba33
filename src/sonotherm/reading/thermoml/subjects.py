"""The folder under data/raw that a liquid or a mixture belongs in."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import combinations

from sonotherm.config.compounds import CompoundRecord
from sonotherm.config.schema import Config, SubjectSettings
from sonotherm.earlier_releases.folder_names import earlier_spellings, was_named
from sonotherm.names import components_of
from sonotherm.reading.thermoml.citation import Citation
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.identity import names_for, safe_name, seem_alike, spellings_of
from sonotherm.substance import Substance
from sonotherm.substance.identity import Identity, formula_mass, identify


class SubjectFolders:
    """The existing folders, and those that this import adds.

    A compound is known by its CAS number, else by the InChIKey that an import recorded, else by name.
    """

    def __init__(self, folders: Iterable[str], config: Config, records: Mapping[str, CompoundRecord] = {}) -> None:
        self._config = config
        self._folders = {folder: _parts(folder) for folder in sorted(folders)}
        self._records = dict(records)
        self._chosen: dict[Compound, str] = {}
        self._new: set[str] = set()
        self._identities: dict[str, Identity | None] = {}
        self._matches: dict[tuple[str, Compound], bool] = {}

    def place(
        self, compounds: Sequence[Compound], citation: Citation, imported_to: Collection[str] = ()
    ) -> tuple[str, list[str]]:
        """The folder, and each compound's name within the folder's. `imported_to` hold this article already."""
        if placed := self._earlier(compounds, imported_to) or self.existing(compounds):
            return placed
        names = [self._name(compound, citation) for compound in compounds]
        order = sorted(zip(compounds, names, strict=True), key=lambda pair: (pair[0].molar_mass or 0, pair[1]))
        folder = "+".join(name for _, name in order)
        if len(set(names)) == len(names):
            self._folders[folder] = _parts(folder)
        return folder, names

    def existing(self, compounds: Sequence[Compound]) -> tuple[str, list[str]] | None:
        """Return the known folder of these compounds, and each compound's name within it.

        It is None if there is no such folder.
        """
        for folder, parts in self._folders.items():
            if len(parts) == len(compounds):
                names = [next((part for part in parts if self._is(part, c)), "") for c in compounds]
                if sorted(names) == sorted(parts):
                    return folder, names
        return None

    def record(self, name: str, compound: Compound, citation: Citation) -> CompoundRecord:
        """Return the record of the compound `name`, and make it if there is none.

        It is that of the first article that described the compound, so that later imports change no result.
        """
        if not self.is_recorded(name):
            self._records[name] = compound.record(citation.source, citation.reference)
        return self._records[name]

    def is_recorded(self, name: str) -> bool:
        """Whether `record` will leave this name's record as it is."""
        return name in self._records and bool(self._records[name].names)

    def substance(self, name: str) -> Substance:
        """Return the substance of this name, with its settings from the config and the record of its compound."""
        settings = self._config.subjects.get(name, SubjectSettings())
        return Substance(name, settings.model_copy(update={"compound": self._records.get(name)}))

    def doubles(self) -> list[tuple[str, str, str]]:
        """Pairs of names, one or both new, that nothing tells apart and that seem to mean one compound; the formula."""
        by_formula: dict[float, list[str]] = {}
        for name in dict.fromkeys(part for parts in self._folders.values() for part in parts):
            record = self._records.get(name)
            known = self._identity(name)
            formula = known.formula if known else record.formula if record and record.kind == "compound" else None
            if mass := formula_mass(formula or ""):
                by_formula.setdefault(round(mass, 4), []).append(name)
        return [
            (name, other, self._records[name if name in self._new else other].formula or "")
            for names in by_formula.values()
            for name, other in combinations(names, 2)
            if {name, other} & self._new and not (self._key(name) and self._key(other)) and seem_alike(name, other)
        ]

    def _key(self, name: str) -> str | None:
        if known := self._identity(name):
            return known.cas
        return self._records[name].inchi_key if name in self._records else None

    def _earlier(self, compounds: Sequence[Compound], folders: Collection[str]) -> tuple[str, list[str]] | None:
        """Where an earlier import put these values, though today's rules might choose another folder."""
        for folder in sorted(folders):
            if len(parts := _parts(folder)) == len(compounds):
                names = [
                    next(
                        (part for part in parts if self._is(part, c) or was_named(part, self._records.get(part), c)), ""
                    )
                    for c in compounds
                ]
                if sorted(names) == sorted(parts):
                    return folder, names
        return None

    def _name(self, compound: Compound, citation: Citation) -> str:
        if compound not in self._chosen:
            used = [part for parts in sorted(self._folders.values(), key=lambda p: (len(p) > 1, p)) for part in parts]
            used += self._chosen.values()
            if not (name := next((name for name in used if self._is(name, compound)), None)):
                taken = {name.casefold() for name in used}
                name = next(name for name in names_for(compound) if name.casefold() not in taken)
                self._new.add(name)
                self.record(name, compound, citation)
            self._chosen[compound] = name
        return self._chosen[compound]

    def _identity(self, name: str) -> Identity | None:
        if name not in self._identities:
            substance = self.substance(name)
            self._identities[name] = identify(cas) if (cas := substance.settings.cas) else substance.identity
        return self._identities[name]

    def _is(self, name: str, compound: Compound) -> bool:
        if (name, compound) not in self._matches:
            self._matches[name, compound] = self._chosen.get(compound) == name or self._compare(name, compound)
        return self._matches[name, compound]

    def _compare(self, name: str, compound: Compound) -> bool:
        known = self._identity(name)
        record = self._records.get(name)
        if known and compound.identity:
            return known.cas == compound.identity.cas
        if not record:
            return not known and compound.kind != "polymer" and safe_name(name).casefold() in _spellings(compound)
        if record.kind != compound.kind or (
            record.kind == "polymer" and record.molar_mass_g_mol != compound.record("").molar_mass_g_mol
        ):
            return False
        if key := compound.inchi_key and (record.inchi_key or (known and known.inchi_key)):
            return key == compound.inchi_key
        if record.cas and compound.cas:
            return record.cas == compound.cas
        spellings = {safe_name(spelling).casefold() for spelling in (name, *record.names)}
        return record.formula in (None, compound.formula) and bool(spellings & _spellings(compound))


def _spellings(compound: Compound) -> set[str]:
    return spellings_of(compound) | earlier_spellings(compound)


def _parts(folder: str) -> list[str]:
    return components_of(folder) or [folder]
