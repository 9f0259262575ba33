"use strict";
// What a reader types or pastes, as states in K, MPa and mol/kg.

const MOST_STATES = 5000;
const UNITS = {
  T: { K: (T) => T, "°C": (t) => t + 273.15, "°F": (t) => (t + 459.67) / 1.8 },
  p: {
    MPa: (p) => p, bar: (p) => p / 10, kPa: (p) => p / 1000, Pa: (p) => p / 1e6, GPa: (p) => p * 1000,
    atm: (p) => p * 0.101325, psi: (p) => p * 0.006894757293168,
  },
  m: { "mol/kg": (m) => m, "mmol/kg": (m) => m / 1000 },
};
const ALIASES = { c: "°C", degc: "°C", "℃": "°C", "ºc": "°C", f: "°F", degf: "°F", psia: "psi", bara: "bar" };
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;

class Refusal extends Error {}

/** Takes away what a conversion added to the last digits, so that 25 °C is the 298.15 K at which a range may end. */
const tidy = (value) => Number(value.toPrecision(14));

function unitNamed(quantity, text) {
  const known = Object.keys(UNITS[quantity]);
  const spelled = text.toLowerCase().replace(/[\s·⋅.*_]*kg\^?(?:[-−–]1|⁻¹)$|[\s_]kg$/, "/kg");
  const unit = ALIASES[spelled] ?? known.find((name) => name.toLowerCase() === spelled);
  if (!known.includes(unit)) throw new Refusal(`“${text}” is not a unit of ${quantity}. Use ${known.join(", ")}.`);
  return unit;
}

/** A number with a decimal point or comma, and whatever follows it. */
function leadingNumber(text) {
  if (/^[-+]?[1-9]\d{0,2},\d{3}(?!\d)/.test(text)) {
    throw new Refusal(`The comma in “${text}” can be read in two ways. Use a point for decimals, and a space between values.`);
  }
  const plain = text.replace("−", "-").replace(/^([-+]?\d*),(?=\d)/, "$1.");
  const digits = plain.match(NUMBER)?.[0];
  const rest = plain.slice(digits?.length).trim();
  if (!digits || !Number.isFinite(Number(digits)) || /^[\d.,]/.test(rest)) throw new Refusal(`“${text}” is not a number.`);
  return [Number(digits), rest];
}

/** `quantity` is T, p, m or anything without a unit. A unit after the number comes before `unit`. */
function readValue(text, quantity, unit) {
  const [value, rest] = leadingNumber(text.trim());
  if (quantity in UNITS) return tidy(UNITS[quantity][rest ? unitNamed(quantity, rest) : unit](value));
  if (rest) throw new Refusal(`“${text}” is not a number.`);
  return value;
}

/** A field: one value, a list, or start:stop:step. A unit at its end is that of all the values. */
function readList(text, quantity, unit) {
  const written = quantity in UNITS && text.match(/^(.*\d\.?)\s*([\p{L}°℃/]+)\s*$/u);
  if (written) [text, unit] = [written[1], unitNamed(quantity, written[2])];
  const items = text.trim().replace(/\s*:\s*/g, ":").split(/\s*;\s*|,?\s+/).filter(Boolean);
  if (!items.length) throw new Refusal(`Give ${quantity}.`);
  return items.flatMap((item) => {
    if (!item.includes(":")) return readValue(item, quantity, unit);
    const [start, stop, step, ...more] = item.split(":").map((part) => readValue(part, "a range"));
    const count = Math.floor((stop - start) / step + 1e-9) + 1;
    if (more.length || !(count >= 1)) throw new Refusal(`“${item}” is not a range. Write start:stop:step, as in 300:350:10.`);
    refuseTooMany(count);
    return Array.from({ length: count }, (_, i) => readValue(String(tidy(start + i * step)), quantity, unit));
  });
}

function refuseTooMany(count) {
  if (count > MOST_STATES) throw new Refusal(`That is more than ${MOST_STATES} states. Take fewer at a time.`);
}

/** Every value of each list with every value of the others. */
function combinations(lists) {
  refuseTooMany(lists.reduce((count, list) => count * list.length, 1));
  return lists.reduce((rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])), [[]]);
}

/** The mole fractions of a solution, from the molalities that are `given` by component. */
function fromMolalities({ solution }, given) {
  const m = solution.solutes.map((i) => given[i]);
  if (m.some((molality) => molality < 0)) throw new Refusal("A molality must be 0 mol/kg or more.");
  const moles = given.map((molality, i) => (i === solution.solvent ? solution.molesOfSolvent : molality));
  const total = moles.reduce((sum, amount) => sum + amount);
  return { x: moles.map((amount) => amount / total), m, isByMolality: true };
}

const molalitiesOf = ({ solution }, x) => solution?.solutes.map((i) => tidy((solution.molesOfSolvent * x[i]) / x[solution.solvent]));

/** A state from values in the order of `columns`. One fraction may be missing: it takes the remainder. */
function stateOf(set, columns, values, sumTolerance) {
  const valueOf = (quantity) => values[columns.findIndex((column) => column.quantity === quantity)];
  const state = { T_K: valueOf("T"), p_MPa: valueOf("p") ?? set.isobar };
  if (set.members.length) state.carbons = valueOf("N");
  if (!set.components.length) return state;

  const given = set.components.map((_, i) => values[columns.findIndex((column) => column.component === i)]);
  if (columns.some((column) => column.quantity === "m")) return { ...state, ...fromMolalities(set, given) };
  const sum = (parts) => parts.reduce((total, part) => total + (part ?? 0), 0);
  const fractions = given.map((part) => part ?? Math.max(Number((1 - sum(given)).toFixed(12)), 0));
  if (fractions.some((part) => part < 0) || Math.abs(sum(fractions) - 1) > sumTolerance) {
    throw new Refusal(`The fractions ${fractions.join(", ")} must each be between 0 and 1, and sum to 1.`);
  }
  const byMass = columns.some((column) => column.quantity === "w");
  if (byMass && !set.masses) throw new Refusal("The molar mass of a component is not known. Give mole fractions.");
  const amounts = fractions.map((part, i) => (byMass ? part / set.masses[i] : part));
  const x = amounts.map((amount) => amount / sum(amounts));
  return { ...state, x, m: molalitiesOf(set, x), w: byMass ? fractions : undefined };
}

function splitCells(line, separator) {
  if (!separator) return line.split(/\s+/);
  const cell = new RegExp(`(?:^|${separator}) *(?:"((?:[^"]|"")*)"|([^${separator}]*))`, "g");
  return [...line.matchAll(cell)].map((match) => (match[1]?.replaceAll('""', '"') ?? match[2]).trim());
}

/** What follows the m of a heading: the solute's name or number, the unit, both or neither. One solute needs no name. */
function molalityColumn(set, text, inner) {
  const [, name, unit] = text.match(/^(.*?)(?:[\s_/,]*[([]?(m?mol[\s_/·⋅.*]*(?:kg|L|dm)[^)\]]*)[)\]]?)?\s*$/isu);
  const { solutes } = set.solution;
  const isNamed = (i) => [set.components[i], String(i + 1)].includes(inner(name));
  const component = inner(name) || solutes.length > 1 ? solutes.find(isNamed) : solutes[0];
  return component === undefined ? {} : { quantity: "m", unit: unitNamed("m", unit ?? "mol/kg"), component };
}

/** What a heading such as T_K, t / °C, p (bar), N, x_water or m (mol/kg) means. Any other column is not used. */
function headedColumn(set, heading, units) {
  const inner = (text) => text.replace(/^[\s_/,]+/, "").replace(/^[([](.*)[)\]]$/, "$1").trim();
  const [, word, rest] = heading.match(/^(\p{L}*)(.*)$/su);
  const quantity = { t: "T", temp: "T", temperature: "T", p: "p", pressure: "p", n: "N", carbons: "N" }[word.toLowerCase()];
  if (quantity) return { quantity, unit: quantity in UNITS && inner(rest) ? unitNamed(quantity, inner(rest)) : units[quantity] };
  if (set.solution && (word === "m" || word.toLowerCase() === "molality")) return molalityColumn(set, rest, inner);
  const named = set.components.indexOf(inner(rest));
  const component = named >= 0 ? named : Number(inner(rest) || 1) - 1;
  return ["x", "w"].includes(word) && component in set.components ? { quantity: word, component } : {};
}

function headedColumns(set, headings, units) {
  let columns = headings.map((heading) => headedColumn(set, heading, units));
  // A table may give its compositions on several scales, of which one is used.
  const count = (scale) => columns.filter((column) => column.quantity === scale).length;
  const scale = set.solution && count("m") >= set.solution.solutes.length ? "m" : count("x") ? "x" : "w";
  columns = columns.map((column) => ("component" in column && column.quantity !== scale ? {} : column));
  const used = columns.filter((column) => column.quantity).map((column) => column.component ?? column.quantity);
  const needed = ["T", ...(set.isobar === null ? ["p"] : []), ...(set.members.length ? ["N"] : [])];
  const fractions = used.filter(Number.isInteger).length;
  if (!needed.every((name) => used.includes(name)) || new Set(used).size < used.length || fractions < set.components.length - 1) {
    const composition = set.solution?.solutes.map((i) => `m_${set.components[i]}`) ?? set.components.slice(0, -1).map((name) => `x_${name}`);
    const wanted = [...needed, ...composition];
    throw new Refusal(`The first line is taken as headings, and must have each of these once: ${wanted.join(", ")}.`);
  }
  return columns;
}

/** An entry for each pasted line: its `state`, or the `refusal` of it. Without headings, the columns are `fields`. */
function readTable(text, set, fields, sumTolerance) {
  const lines = text.split(/\r\n?|\n/).map((line, i) => [i + 1, line]).filter(([, line]) => /^(?!\s*#).*[^\s,;]/.test(line));
  refuseTooMany(lines.length);
  if (!lines.length) return [];
  const first = lines[0][1];
  // Between words that spaces part, a comma is a decimal one.
  const hasCommas = first.includes(",") && !/\d\s+[-+]?[\d.]/.test(first);
  const separator = ["\t", ";"].find((mark) => first.includes(mark)) ?? (hasCommas ? "," : "");
  const cellsOf = (line) => splitCells(separator ? line : line.trim().replace(/(?<=\d)\s+(?=[\p{L}°℃])|\s*\/\s*|\s+(?=[([])/gu, (gap) => gap.trim()), separator);
  const hasHeadings = /^[\s"]*\p{L}/u.test(first);
  const units = Object.fromEntries(fields.map((field) => [field.quantity, field.unit]));
  const headed = hasHeadings && headedColumns(set, cellsOf(lines.shift()[1]), units);

  return lines.map(([number, line]) => {
    try {
      const cells = cellsOf(line);
      const withLastFraction = ["x", "w"].includes(fields.at(-1).quantity) && cells.length === fields.length + 1;
      const columns = headed || (withLastFraction ? [...fields, { ...fields.at(-1), component: set.components.length - 1 }] : fields);
      if (cells.length !== columns.length) {
        const expected = headed ? "as the headings" : columns.map((column) => column.quantity).join(", ");
        throw new Refusal(`It has ${cells.length} values, and needs ${columns.length}: ${expected}.`);
      }
      const values = columns.map((column, i) => column.quantity && readValue(cells[i], column.quantity, column.unit));
      return { state: stateOf(set, columns, values, sumTolerance) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { refusal: `Line ${number}: ${error.message}` };
    }
  });
}
