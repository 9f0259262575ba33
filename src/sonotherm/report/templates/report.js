"use strict";
const plots = [...document.querySelectorAll(".plot")];
const hidden = new Set();
const specs = new Map(plots.map((plot) => [plot, JSON.parse(plot.firstElementChild.textContent)]));

function axis(title, range) {
  return {
    title: { text: title, standoff: 8 }, range: range || undefined, automargin: true,
    showline: true, mirror: "ticks", ticks: "inside", linecolor: "#333", showgrid: false, zeroline: false,
    exponentformat: "power", minexponent: 5, showexponent: "all",
  };
}

function draw(plot) {
  const spec = specs.get(plot);
  const layout = {
    xaxis: axis(spec.x), yaxis: axis(spec.y, spec.range), width: plot.clientWidth, height: plot.clientHeight,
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
    await draw(plot);
    await new Promise((resolve) => setTimeout(resolve));
  }
}

document.addEventListener("click", (event) => {
  const button = event.target.closest(".legend button");
  if (!button) return;
  const label = button.dataset.label;
  if (!hidden.delete(label)) hidden.add(label);
  for (const other of document.querySelectorAll(".legend button")) {
    other.setAttribute("aria-pressed", !hidden.has(other.dataset.label));
  }
  const affected = plots.filter((plot) => specs.get(plot).traces.some((trace) => trace.meta === label));
  const near = (plot) => Number(button.closest("figure").contains(plot));
  drawInTurn(affected.sort((a, b) => near(b) - near(a)));
});

let timer;
addEventListener("resize", () => {
  clearTimeout(timer);
  timer = setTimeout(() => drawInTurn(plots.filter((plot) => plot.dataset.width != plot.clientWidth)), 150);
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
