"use strict";
// The calculator's results as tables for the page, and as text for a spreadsheet.

const MOST_ROWS_SHOWN = 200;
const MOST_KEYS_IN_A_CAPTION = 10;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The value and its U95, both to the second digit of the U95 and with one power of ten. */
function rounded({ value, U95 }) {
  const order = (number) => Math.floor(Math.log10(number));
  const size = Math.max(Math.abs(value), U95);
  if (size < 1e-300) return ["0", "0"];
  const power = size < 0.01 ? order(size) : 0;
  const lastDigit = Math.max(order(Number(U95.toPrecision(2))) - 1, order(size) - 8);
  return [value, U95].map((number) => {
    const step = 10 ** Math.max(lastDigit, 0);
    const digits = ((step > 1 ? step * Math.round(number / step) : number) / 10 ** power).toFixed(Math.max(power - lastDigit, 0));
    return digits.replace(/^-(?=[0.]+$)/, "") + (power ? `e${power}` : "");
  });
}

/** The columns that say what a state is, named as `sonotherm eval` names them. */
function stateColumns(set, entries) {
  const columns = [
    { name: "T_K", heading: "T / K", of: (state) => state.T_K },
    { name: "p_MPa", heading: "p / MPa", of: (state) => state.p_MPa },
  ];
  if (set.members.length) columns.push({ name: "carbons", heading: "N", of: (state) => state.carbons });
  for (const [i, component] of set.solution?.solutes.entries() ?? []) {
    const name = set.components[component];
    columns.push({ name: `m_${name}`, heading: `m (${name}) / (mol/kg)`, of: (state) => state.m[i] });
  }
  for (const kind of ["x", "w"].filter((kind) => entries.some((entry) => entry.state?.[kind]))) {
    columns.push(...set.components.map((name, i) => ({ name: `${kind}_${name}`, heading: `${kind} (${name})`, of: (state) => state[kind][i] })));
  }
  return columns;
}

/** Those of them that the page shows. A person who gives molalities has no use for mole fractions. */
function shownStateColumns(set, entries) {
  const isByMolality = entries.some((entry) => entry.state?.isByMolality);
  return stateColumns(set, entries).filter((column) => !(isByMolality && column.name.startsWith("x_")));
}

const shortNumber = (value) => String(Number(value.toPrecision(8)));
const numberCell = (text) => element("td", { className: "n" }, text);

function tableOf(caption, headings, rows) {
  const head = element("tr", {}, ...headings.map(([text, className]) => element("th", { scope: "col", className }, text)));
  const body = element("tbody", {}, ...rows.map((cells) => element("tr", {}, ...cells)));
  return element("table", {}, element("caption", {}, caption), element("thead", {}, head), body);
}

function tableOfOneState(set, labels, entry) {
  const state = shownStateColumns(set, [entry]).map((column) => `${column.heading} = ${shortNumber(column.of(entry.state))}`);
  const hasMarks = Boolean(set.tape.measuredIf);
  const rows = Object.entries(entry.results).map(([column, result]) => {
    const { name, symbol, unit } = labels[column];
    const property = element("td", {}, name === symbol ? name : `${name}, ${symbol}`);
    if (Number.isNaN(result.value)) return [property, element("td", { colSpan: 3 + hasMarks, className: "long" }, whyEmpty(set, column, entry.state))];
    const mark = hasMarks ? [element("td", {}, result.isPredicted ? "yes" : "no")] : [];
    return [property, ...rounded(result).map(numberCell), element("td", {}, unit === "1" ? "" : unit), ...mark];
  });
  const headings = [["Property", ""], ["Value", "n"], ["U95", "n"], ["Unit", ""], ...(hasMarks ? [["Predicted", ""]] : [])];
  const isLong = state.length > MOST_KEYS_IN_A_CAPTION;
  const caption = isLong ? `At ${state[0]}, ${state[1]}, x = ${entry.state.x.map((x) => Number(x.toPrecision(4))).join(" / ")}` : `${set.ref} at ${state.join(", ")}`;
  return tableOf(caption, headings, rows);
}

function tableOfStates(set, labels, columns, entries) {
  const keys = shownStateColumns(set, entries);
  const hasRemarks = entries.some((entry) => entry.prediction);
  const rows = entries.slice(0, MOST_ROWS_SHOWN).map((entry) => {
    const state = keys.map((key) => numberCell(entry.state ? shortNumber(key.of(entry.state)) : ""));
    if (entry.refusal) return [...state, element("td", { colSpan: columns.length + hasRemarks, className: "long refusal" }, entry.refusal)];
    const results = columns.map((column) => entry.results[column]);
    const numbers = results.map((result) => numberCell(Number.isNaN(result.value) ? "" : rounded(result).join(" ± ")));
    return [...state, ...(hasRemarks ? [element("td", {}, entry.prediction?.what ?? "")] : []), ...numbers];
  });
  const headings = [
    ...keys.map((key) => [key.heading, "n"]),
    ...(hasRemarks ? [["Predicted", ""]] : []),
    ...columns.map((column) => [labels[column].heading, "n"]),
  ];
  const refused = entries.filter((entry) => entry.refusal).length;
  let caption = `${set.ref}: value ± U95 at ${entries.length - refused} of ${entries.length} states`;
  if (entries.length > MOST_ROWS_SHOWN) caption += `. The first ${MOST_ROWS_SHOWN} are shown; Copy and Save give all.`;
  return tableOf(caption, headings, rows);
}

/** A range in words, with the pressures that it has at this state's temperature. */
function whereItEnds(range, state) {
  const part = range.all ?? range[state.carbons];
  if (!part) return `N = ${Object.keys(range).join(", ")}`;
  const text = range.all ? part.text : `${part.text} at N = ${state.carbons}`;
  const next = part.edges.findIndex(([T]) => T >= state.T_K);
  if (next < 0 || state.T_K < part.edges[0][0]) return text;
  const [before, after] = [part.edges[Math.max(next - 1, 0)], part.edges[next]];
  const share = next ? (state.T_K - before[0]) / (after[0] - before[0]) : 0;
  const [low, high] = [1, 2].map((i) => before[i] + share * (after[i] - before[i]));
  // Rounded inward, so that the set takes the numbers that it names.
  const ends = [Math.ceil(100 * low - 1e-6) / 100, Math.floor(100 * high + 1e-6) / 100];
  const isWithin = low <= state.p_MPa && state.p_MPa <= high;
  return isWithin || ends[0] >= ends[1] ? text : `${text}; at ${state.T_K} K, for ${ends.join(" to ")} MPa`;
}

/** What is predicted at this state, rather than fitted.
 *
 * `what` is for the page. A saved file has the `names`, as `sonotherm eval` gives them, or else a `sentence` on why.
 */
function whatIsPredicted(set, labels, state, results) {
  if (set.tape.measuredIf) {
    const given = Object.keys(results).filter((column) => !Number.isNaN(results[column].value));
    const predicted = given.filter((column) => results[column].isPredicted);
    const word = predicted.length === given.length ? "all" : predicted.length ? undefined : "none";
    return { what: word ?? predicted.map((column) => labels[column].symbol).join(", "), names: word ?? predicted.join(" ") };
  }
  const part = set.predictions.all ?? set.predictions[state.carbons];
  return part && (state.p_MPa > part.p_MPa ? part.above : part.below);
}

function whyEmpty(set, column, state) {
  const ranges = set.narrower.filter(({ columns }) => columns.includes(column)).map(({ range }) => whereItEnds(range, state));
  return ranges.length ? `Given only for ${ranges.join(", and for ")}.` : "Not given at this state.";
}

/** Why a solution has no limit at infinite dilution, if a column that lacks one has an empty cell. */
function notesOnLimits(set, entries) {
  const isEmpty = (column) => entries.some(({ results }) => Number.isNaN(results?.[column]?.value));
  const withheld = Object.entries(set.solution?.withoutLimit ?? {}).filter(([column]) => isEmpty(column));
  return new Set(withheld.map(([, reason]) => reason));
}

function notesOnEmptyCells(set, labels, columns, entries) {
  const symbolsByReason = {};
  for (const column of columns) {
    const first = entries.find(({ results }) => Number.isNaN(results?.[column].value));
    if (first) (symbolsByReason[whyEmpty(set, column, first.state)] ??= []).push(labels[column].symbol);
  }
  return Object.entries(symbolsByReason).map(([reason, symbols]) => `${symbols.join(", ")}: ${reason}`);
}

/** With every digit. A refused state keeps its row, so that the rows match those that were pasted. */
function asText(set, columns, entries, separator) {
  const keys = stateColumns(set, entries);
  const marks = set.tape.measuredIf ? ["predicted"] : [];
  const header = [...keys.map((key) => key.name), ...columns, ...columns.map((column) => `U95_${column}`), ...marks, "set", "remark", "calculated_by_sonotherm"];
  const rows = entries.map(({ state, results, refusal, prediction }) => [
    ...keys.map((key) => state && key.of(state)),
    ...["value", "U95"].flatMap((part) => columns.map((column) => results?.[column][part])),
    ...marks.map(() => prediction?.names),
    set.ref,
    refusal ?? prediction?.sentence,
    1,
  ]);
  const cell = (value) => {
    if (typeof value !== "string") return Number.isFinite(value) ? String(value) : "";
    // A spreadsheet must not take a name for a formula.
    const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
    return text.includes(separator) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return [header, ...rows].map((row) => row.map(cell).join(separator) + "\n").join("");
}
