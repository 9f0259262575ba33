"use strict";
// Runs what export/code/tape.py recorded. No equation is written here.

const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  "==": (a, b) => a === b,
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  not: (a) => !a,
  where: (condition, yes, no) => (condition ? yes : no),
  negative: (a) => -a,
  power: Math.pow, maximum: Math.max, minimum: Math.min,
  abs: Math.abs, exp: Math.exp, log: Math.log, sign: Math.sign, sqrt: Math.sqrt,
  dot,
};

// The derivatives of a result y by each of its operands.
const DERIVATIVES = {
  "+": () => [1, 1],
  "-": () => [1, -1],
  "*": (y, a, b) => [b, a],
  "/": (y, a, b) => [1 / b, -y / b],
  where: (y, condition) => (condition ? [0, 1, 0] : [0, 0, 1]),
  negative: () => [-1],
  power: (y, a, b) => [(b * y) / a, y * Math.log(a)],
  maximum: (y, a) => (y === a ? [1, 0] : [0, 1]),
  minimum: (y, a) => (y === a ? [1, 0] : [0, 1]),
  abs: (y, a) => [Math.sign(a)],
  exp: (y) => [y],
  log: (y, a) => [1 / a],
  sqrt: (y) => [0.5 / y],
};

function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The value of every step of a tape, at one set of inputs. */
class Run {
  constructor(tape, inputs) {
    this.tape = tape;
    this.gradients = new Map();
    this.values = [];
    for (const step of tape.steps) this.values.push(this.valueOf(step, inputs));
  }

  valueOf(step, inputs) {
    if (!Array.isArray(step)) return Number(step);
    const { values } = this;
    switch (step[0]) {
      case "input": return inputs[step[1]] ?? NaN;
      case "coefficient": return step[1][1];
      case "numbers": return step[1];
      case "list": return step.slice(1).map((position) => values[position]);
      case "response": return dot(this.byCoefficients(step[1]), values[step[2]]);
      default: return OPERATIONS[step[0]](...step.slice(1).map((position) => values[position]));
    }
  }

  /** The derivatives of one step by all steps before it, from the chain rule in reverse. */
  bySteps(result) {
    const { values, tape: { steps } } = this;
    const slopes = new Float64Array(result + 1);
    slopes[result] = 1;
    const passToList = (list, slope, others) => {
      if (steps[list][0] !== "list") return;
      for (let i = 0; i < others.length; i++) slopes[steps[list][i + 1]] += slope * others[i];
    };
    for (let position = result; position >= 0; position--) {
      const step = steps[position], slope = slopes[position];
      if (slope === 0 || !Array.isArray(step)) continue;
      if (step[0] === "dot") {
        passToList(step[1], slope, values[step[2]]);
        passToList(step[2], slope, values[step[1]]);
      } else if (step[0] in DERIVATIVES) {
        const partials = DERIVATIVES[step[0]](values[position], values[step[1]], values[step[2]]);
        partials.forEach((partial, i) => (slopes[step[i + 1]] += slope * partial));
      }
    }
    return slopes;
  }

  byCoefficients(result) {
    if (!this.gradients.has(result)) {
      const gradient = new Float64Array(this.tape.coefficients);
      this.bySteps(result).forEach((slope, position) => {
        const step = this.tape.steps[position];
        if (step[0] === "coefficient") gradient[step[1][0]] = slope;
      });
      this.gradients.set(result, gradient);
    }
    return this.gradients.get(result);
  }

  /** A column's value, and how far each independent error of one standard deviation moves it. */
  quantity(column) {
    const { tape, values } = this;
    const gradient = this.byCoefficients(tape.values[column]);
    const others = tape.errors.map((error) => (column in error ? values[error[column]] : 0));
    return { value: values[tape.values[column]], moves: [...tape.factors.map((row) => dot(gradient, row)), ...others] };
  }
}

/** The columns at a state, each with `value`, `U95` and `isPredicted`, or null if the state is out of range.
 *
 * `common` is what all sets share. A column is NaN outside a narrower range of its own.
 */
function evaluate(tape, common, inputs, columns) {
  const run = new Run(tape, inputs);
  if (!run.values[tape.inside]) return null;

  const known = {};
  const own = (column) => {
    const isWithin = !(column in tape.within) || run.values[tape.within[column]];
    return isWithin ? run.quantity(column) : { value: NaN, moves: [] };
  };
  const slope = ({ of, dT, dp }) => {
    const at = (sign) => ({ ...inputs, T_K: inputs.T_K + sign * dT, p_MPa: inputs.p_MPa + sign * dp });
    const [below, above] = [-1, 1].map((sign) => new Run(tape, at(sign)).quantity(of));
    const quotient = (high, low) => (high - low) / (2 * (dT + dp));
    return { value: quotient(above.value, below.value), moves: above.moves.map((move, k) => quotient(move, below.moves[k])) };
  };
  const derived = (column) => {
    const { formulas } = common;
    const sources = Object.entries(formulas.uncertain[column]);
    const given = { ...inputs, [common.molarMass]: run.values[tape.values[common.molarMass]] };
    for (const [source] of sources) given[source] = quantity(source).value;
    const formula = new Run(formulas, given);
    const slopes = formula.bySteps(formulas.values[column]);
    // The moves are added before they are squared, which keeps the correlations between the sources.
    const moves = [];
    for (const [source, position] of sources) {
      quantity(source).moves.forEach((move, k) => (moves[k] = (moves[k] ?? 0) + slopes[position] * move));
    }
    return { value: formula.values[formulas.values[column]], moves };
  };
  const quantity = (name) =>
    (known[name] ??= name in tape.values ? own(name) : name in common.slopes ? slope(common.slopes[name]) : derived(name));

  return Object.fromEntries(columns.map((column) => {
    const { value, moves } = quantity(column);
    const U95 = Number.isNaN(value) ? NaN : common.coverageFactor * Math.sqrt(dot(moves, moves));
    const isPredicted = tape.measuredIf?.[column].some((condition) => !run.values[tape.within[condition]]);
    return [column, { value, U95, isPredicted }];
  }));
}
