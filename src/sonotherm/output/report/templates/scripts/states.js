"use strict";
// What a reader types or pastes, as states in K and MPa.

const MOST_STATES = 5000;
const UNITS = {
  T: { K: (T) => T, "°C": (t) => t + 273.15, "°F": (t) => (t + 459.67) / 1.8 },
  p: {
    MPa: (p) => p, bar: (p) => p / 10, kPa: (p) => p / 1000, Pa: (p) => p / 1e6, GPa: (p) => p * 1000,
    atm: (p) => p * 0.101325, psi: (p) => p * 0.006894757293168,
  },
};
const ALIASES = { c: "°C", degc: "°C", "℃": "°C", "ºc": "°C", f: "°F", degf: "°F", psia: "psi", bara: "bar" };
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;

class Refusal extends Error {}

/** Takes away what a conversion added to the last digits, so that 25 °C is the 298.15 K at which a range may end. */
const tidy = (value) => Number(value.toPrecision(14));

function unitNamed(quantity, text) {
  const known = Object.keys(UNITS[quantity]);
  const unit = ALIASES[text.toLowerCase()] ?? known.find((name) => name.toLowerCase() === text.toLowerCase());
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

/** `quantity` is T, p or anything without a unit. A unit after the number comes before `unit`. */
function readValue(text, quantity, unit) {
  const [value, rest] = leadingNumber(text.trim());
  if (quantity in UNITS) return tidy(UNITS[quantity][rest ? unitNamed(quantity, rest) : unit](value));
  if (rest) throw new Refusal(`“${text}” is not a number.`);
  return value;
}

/** A field: one value, a list, or start:stop:step. A unit at its end is that of all the values. */
function readList(text, quantity, unit) {
  const written = quantity in UNITS && text.match(/^(.*\d\.?)\s*([\p{L}°℃]+)\s*$/u);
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

/** A state from values in the order of `columns`. One fraction may be missing: it takes the remainder. */
function stateOf(set, columns, values, sumTolerance) {
  const valueOf = (quantity) => values[columns.findIndex((column) => column.quantity === quantity)];
  const state = { T_K: valueOf("T"), p_MPa: valueOf("p") ?? set.isobar };
  if (set.members.length) state.carbons = valueOf("N");
  if (!set.components.length) return state;

  const given = set.components.map((_, i) => values[columns.findIndex((column) => column.component === i)]);
  const sum = (parts) => parts.reduce((total, part) => total + (part ?? 0), 0);
  const fractions = given.map((part) => part ?? Math.max(Number((1 - sum(given)).toFixed(12)), 0));
  if (fractions.some((part) => part < 0) || Math.abs(sum(fractions) - 1) > sumTolerance) {
    throw new Refusal(`The fractions ${fractions.join(", ")} must each be between 0 and 1, and sum to 1.`);
  }
  const byMass = columns.some((column) => column.quantity === "w");
  if (byMass && !set.masses) throw new Refusal("The molar mass of a component is not known. Give mole fractions.");
  const amounts = fractions.map((part, i) => (byMass ? part / set.masses[i] : part));
  return { ...state, x: amounts.map((amount) => amount / sum(amounts)), w: byMass ? fractions : undefined };
}

function splitCells(line, separator) {
  if (!separator) return line.split(/\s+/);
  const cell = new RegExp(`(?:^|${separator}) *(?:"((?:[^"]|"")*)"|([^${separator}]*))`, "g");
  return [...line.matchAll(cell)].map((match) => (match[1]?.replaceAll('""', '"') ?? match[2]).trim());
}

/** What a heading such as T_K, t / °C, p (bar), N or x_water means. Any other column is not used. */
function headedColumn(set, heading, units) {
  const inner = (text) => text.replace(/^[\s_/,]+/, "").replace(/^[([](.*)[)\]]$/, "$1").trim();
  const [, word, rest] = heading.match(/^(\p{L}*)(.*)$/su);
  const quantity = { t: "T", temp: "T", temperature: "T", p: "p", pressure: "p", n: "N", carbons: "N" }[word.toLowerCase()];
  if (quantity) return { quantity, unit: quantity in UNITS && inner(rest) ? unitNamed(quantity, inner(rest)) : units[quantity] };
  const named = set.components.indexOf(inner(rest));
  const component = named >= 0 ? named : Number(inner(rest) || 1) - 1;
  return ["x", "w"].includes(word) && component in set.components ? { quantity: word, component } : {};
}

function headedColumns(set, headings, units) {
  let columns = headings.map((heading) => headedColumn(set, heading, units));
  if (columns.some((column) => column.quantity === "x")) columns = columns.map((column) => (column.quantity === "w" ? {} : column));
  const used = columns.filter((column) => column.quantity).map((column) => column.component ?? column.quantity);
  const needed = ["T", ...(set.isobar === null ? ["p"] : []), ...(set.members.length ? ["N"] : [])];
  const fractions = used.filter(Number.isInteger).length;
  if (!needed.every((name) => used.includes(name)) || new Set(used).size < used.length || fractions < set.components.length - 1) {
    const wanted = [...needed, ...set.components.slice(0, -1).map((name) => `x_${name}`)];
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
      const withLastFraction = set.components.length && cells.length === fields.length + 1;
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
