"use strict";
// The calculator's form.
{
  const form = document.querySelector("form.calculator");
  const output = form.querySelector(".results");
  const fields = form.elements;
  const parsed = (script) => JSON.parse(script.textContent);
  const common = parsed(form.querySelector("script.common"));
  const sets = [];
  const chosenSet = () => (sets[fields.set.selectedIndex] ??= parsed(form.querySelectorAll("script.set")[fields.set.selectedIndex]));
  let shown;

  function compositionFields(set) {
    const quantity = fields.basis?.value;
    if (quantity === "m" && set.solution) {
      return set.solution.solutes.map((component, i) => ({ quantity, unit: "mol/kg", component, input: fields[`molality${i}`] }));
    }
    return set.components.slice(0, -1).map((_, i) => ({ quantity, component: i, input: fields[`fraction${i}`] }));
  }

  function showCompositionFields(set) {
    const isMixture = set.components.length > 0;
    const molalities = form.querySelector('[name=basis] option[value="m"]');
    if (molalities && isMixture) {
      molalities.disabled = !set.solution;
      if (molalities.disabled && molalities.selected) fields.basis.value = "x";
    }
    const show = (selector, isShown) => form.querySelectorAll(selector).forEach((part) => (part.hidden = !isShown));
    show(".for-mixture", isMixture);
    show(".for-molalities", isMixture && molalities?.selected);
    show(".for-fractions", isMixture && !molalities?.selected);
  }

  function fieldsOf(set) {
    return [
      { quantity: "T", unit: fields.unitT.value, input: fields.T },
      { quantity: "p", unit: fields.unitP.value, input: fields.p },
      ...(set.members.length ? [{ quantity: "N", input: fields.N }] : []),
      ...compositionFields(set),
    ];
  }

  function requestedEntries(set) {
    const columns = fieldsOf(set);
    if (fields.pasted.value.trim()) return readTable(fields.pasted.value, set, columns, common.sumTolerance);
    const lists = columns.map((column) => readList(column.input.value, column.quantity, column.unit));
    return combinations(lists).map((values) => {
      try {
        return { state: stateOf(set, columns, values, common.sumTolerance) };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return { refusal: error.message };
      }
    });
  }

  function calculated(set, columns, entry) {
    if (entry.refusal) return entry;
    const { state } = entry;
    const fractions = Object.fromEntries((state.x ?? []).map((x, i) => [`x${i}`, x]));
    const results = evaluate(set.tape, common, { ...state, ...fractions }, columns);
    if (!results) return { state, refusal: `Out of range. The set is valid for ${whereItEnds(set.range, state)}.` };
    return { state, results, prediction: whatIsPredicted(set, common.labels, state, results) };
  }

  function update() {
    // No number may stay from an earlier state, whatever goes wrong.
    output.replaceChildren();
    shown = undefined;
    fields.copy.disabled = fields.save.disabled = true;
    fields.copy.textContent = "Copy";

    const set = chosenSet();
    const columns = fields.derived.checked ? [...set.columns, ...set.derived] : set.columns;
    showCompositionFields(set);
    fieldsOf(set).forEach(({ input }) => (input.disabled = Boolean(fields.pasted.value.trim())));
    try {
      const entries = requestedEntries(set).map((entry) => calculated(set, columns, entry));
      if (!entries.length) throw new Refusal("The list has no state.");
      if (entries.length === 1 && entries[0].refusal) throw new Refusal(entries[0].refusal);
      const table = entries.length > 1 ? tableOfStates(set, common.labels, columns, entries) : tableOfOneState(set, common.labels, entries[0]);
      const predicted = new Set(entries.flatMap((entry) => entry.prediction?.sentence ?? []));
      const onEmptyCells = entries.length > 1 ? notesOnEmptyCells(set, common.labels, columns, entries) : [];
      const notes = [...notesOnLimits(set, entries), ...predicted, set.basis, ...onEmptyCells];
      output.append(element("div", { className: "scroll" }, table), element("p", { className: "note" }, notes.join(" ")));
      shown = { set, columns, entries };
      fields.copy.disabled = fields.save.disabled = false;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      output.append(element("p", { className: "refusal" }, error.message));
    }
  }

  const textOfResults = (separator) => asText(shown.set, shown.columns, shown.entries, separator);

  fields.copy.addEventListener("click", () => {
    // The newer navigator.clipboard is refused to some pages that are opened from a file.
    const fill = (event) => {
      event.clipboardData.setData("text/plain", textOfResults("\t"));
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    fields.copy.textContent = document.execCommand("copy") ? "Copied" : "Not allowed: use Save";
    document.removeEventListener("copy", fill);
  });

  fields.save.addEventListener("click", () => {
    const href = URL.createObjectURL(new Blob([textOfResults(",")], { type: "text/csv" }));
    element("a", { href, download: `${shown.set.stem}-values.csv` }).click();
  });

  for (const [select, units] of [[fields.unitT, UNITS.T], [fields.unitP, UNITS.p]]) {
    select.append(...Object.keys(units).map((unit) => new Option(unit)));
  }
  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = false;
  update();
}
