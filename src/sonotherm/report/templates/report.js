"use strict";
const plots = [...document.querySelectorAll(".plot")];
const ABOVE = { xref: "paper", yref: "paper", x: 0, y: 1, xanchor: "left", yanchor: "bottom", showarrow: false };
const hidden = new Set();
const specs = new Map(plots.map((plot) => [plot, JSON.parse(plot.firstElementChild.textContent)]));
const texts = JSON.parse(document.getElementById("texts").textContent);

// Plotly reads tags and entities in its labels, and does not wrap them.
function label(text) {
  const lines = text.match(/\S.{0,43}(?=\s|$)|\S{1,44}/gu) || [];
  return lines.map((line) => line.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")).join("<br>");
}

function axis(title, range) {
  return {
    title: { text: title, standoff: 8 }, range: range || undefined, automargin: true,
    showline: true, mirror: "ticks", ticks: "inside", linecolor: "#333", showgrid: false, zeroline: false,
    exponentformat: "power", minexponent: 5, showexponent: "all",
  };
}

function draw(plot) {
  // A plot in a folded part is drawn when that is opened.
  if (plot.closest("details:not([open])")) return;
  const spec = specs.get(plot);
  for (const trace of spec.traces) {
    trace.text ??= trace.hover?.map((lines) => lines.map((line) => label(texts[line])).join("<br>"));
  }
  const layout = {
    xaxis: axis(spec.x), yaxis: axis(spec.y, spec.range), width: plot.clientWidth, height: plot.clientHeight,
    annotations: spec.title ? [{ text: spec.title, ...ABOVE }] : [],
    showlegend: false, hovermode: "closest", margin: { l: 60, r: 16, t: 24, b: 44 }, uirevision: "kept",
    font: { family: "system-ui, DejaVu Sans, sans-serif", size: 11, color: "#1a1a1a" },
    hoverlabel: { bgcolor: "#fff", bordercolor: "#333", align: "left", font: { color: "#1a1a1a", size: 11 } },
  };
  const traces = spec.traces.map((trace) => ({ ...trace, visible: !hidden.has(trace.meta) }));
  const tools = { displaylogo: false, modeBarButtons: [["zoom2d", "pan2d", "resetScale2d"]] };
  plot.dataset.width = plot.clientWidth;
  return Plotly.react(plot, traces, layout, tools);
}

// One plot at a time, so that the page stays responsive while it fills.
async function drawInTurn(which) {
  for (const plot of which) {
    if (!(await draw(plot))) continue;
    await new Promise((resolve) => setTimeout(resolve));
  }
}

document.addEventListener("click", (event) => {
  const button = event.target.closest(".legend button");
  if (!button) return;
  const name = button.dataset.label;
  if (!hidden.delete(name)) hidden.add(name);
  for (const other of document.querySelectorAll(".legend button")) {
    other.setAttribute("aria-pressed", !hidden.has(other.dataset.label));
  }
  const affected = plots.filter((plot) => specs.get(plot).traces.some((trace) => trace.meta === name));
  const near = (plot) => Number(button.closest("figure").contains(plot));
  drawInTurn(affected.sort((a, b) => near(b) - near(a)));
});

const drawChanged = () => drawInTurn(plots.filter((plot) => plot.dataset.width != plot.clientWidth));
document.addEventListener("toggle", drawChanged, true);

// A range such as 260–380 sorts by its first number. Empty cells stay last.
function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const body = heading.closest("table").tBodies[0];
  const entries = [...body.rows].map((row) => ({ row, text: row.cells[heading.cellIndex].textContent }));
  const isNumeric = entries.every(({ text }) => /^([-+]?[\d.]+(e[-+]?\d+)?(–.*)?)?$/.test(text));
  const compare = isNumeric ? (a, b) => parseFloat(a) - parseFloat(b) : new Intl.Collator("en", { numeric: true }).compare;
  entries.sort((a, b) => !a.text - !b.text || sign * compare(a.text, b.text) || 0);
  body.append(...entries.map(({ row }) => row));
}

for (const heading of document.querySelectorAll("section th")) {
  if (heading.closest(".verdict") || heading.closest("table").tBodies[0].rows.length < 4) continue;
  const button = Object.assign(document.createElement("button"), { type: "button", title: "Sort" });
  button.append(...heading.childNodes);
  heading.append(button);
  button.addEventListener("click", () => sortBy(heading));
}

let timer;
addEventListener("resize", () => {
  clearTimeout(timer);
  timer = setTimeout(drawChanged, 150);
});

let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open])")];
  folded.forEach((details) => (details.open = true));
  document.body.classList.add("printing");
  plots.forEach(draw);
});
addEventListener("afterprint", () => {
  folded.forEach((details) => (details.open = false));
  document.body.classList.remove("printing");
  drawInTurn(plots);
});

drawInTurn(plots).then(() => (document.body.dataset.drawn = "all"));
