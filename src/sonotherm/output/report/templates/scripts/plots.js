"use strict";
// Drawing the plots, on the screen and for print.

const plots = [...document.querySelectorAll(".plot")];
const ABOVE = { xref: "paper", yref: "paper", x: 0, y: 1, xanchor: "left", yanchor: "bottom", showarrow: false };
const hidden = new Set();
const specs = new Map();
const texts = JSON.parse(document.getElementById("texts").textContent);

for (const plot of plots) {
  try {
    specs.set(plot, JSON.parse(plot.firstElementChild.textContent));
  } catch (error) {
    fail(plot, error);
  }
}

// One plot that cannot be drawn says so in its place, and stops no other.
function fail(plot, error) {
  specs.delete(plot);
  plot.classList.add("failed");
  plot.textContent = `This plot cannot be drawn: ${error.message}`;
  console.error(error);
}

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

function show(plot, spec) {
  for (const trace of spec.traces) {
    trace.text ??= trace.hover?.map((lines) => lines.map((line) => label(texts[line])).join("<br>"));
  }
  const layout = {
    xaxis: axis(spec.x, spec.x_range), yaxis: axis(spec.y, spec.range), width: plot.clientWidth, height: plot.clientHeight,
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

/** Whether it was drawn. A plot in a folded part is drawn when that is opened. */
async function draw(plot) {
  if (!specs.has(plot) || plot.closest("details:not([open])")) return false;
  try {
    await show(plot, specs.get(plot));
  } catch (error) {
    fail(plot, error);
  }
  return true;
}

// One plot at a time, so that the page stays responsive while it fills.
async function drawInTurn(which) {
  for (const plot of which) {
    if (await draw(plot)) await new Promise((resolve) => setTimeout(resolve));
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
  const affected = plots.filter((plot) => specs.get(plot)?.traces.some((trace) => trace.meta === name));
  const near = (plot) => Number(button.closest("figure").contains(plot));
  drawInTurn(affected.sort((a, b) => near(b) - near(a)));
});

// Each is tested at its turn, since another event may have drawn it by then.
function* changedPlots() {
  for (const plot of plots) if (plot.dataset.width != plot.clientWidth) yield plot;
}

const drawChanged = () => drawInTurn(changedPlots());
document.addEventListener("toggle", drawChanged, true);

let timer;
addEventListener("resize", () => {
  clearTimeout(timer);
  timer = setTimeout(drawChanged, 150);
});

let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open], .calculator *, #downloads *)")];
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
