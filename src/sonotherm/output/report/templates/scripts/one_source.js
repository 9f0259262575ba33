"use strict";
// One source alone, in a window over the page. Its points are taken from the page's own plots.
{
  const dialog = document.getElementById("one-source");
  const FAINT = { symbol: "circle", color: "#c4c4c4", size: 3.5 };
  const BOLD = { symbol: "circle", color: "#d55e00", size: 8, line: { color: "#000", width: 0.8 } };

  /** The plot with one source on top and in scale, or null if it has none of its points.
   *
   * The first line that a point shows on hover is one of its source's `namings`.
   */
  function withOneSource(spec, namings) {
    const others = { x: [], y: [], mode: "markers", marker: FAINT, hoverinfo: "skip" };
    const chosen = { x: [], y: [], hover: [], mode: "markers", marker: BOLD, hoverinfo: "text" };
    for (const trace of spec.traces.filter((trace) => trace.hover)) {
      trace.hover.forEach((lines, i) => {
        const target = namings.includes(texts[lines[0]]) ? chosen : others;
        target.x.push(trace.x[i]);
        target.y.push((trace.unclipped ?? trace.y)[i]);
        target.hover?.push(lines);
      });
    }
    if (!chosen.x.length) return null;
    const limit = spec.range && Math.max(spec.range[1], ...chosen.y.map((y) => 1.1 * Math.abs(y)));
    const background = spec.traces.filter((trace) => trace.mode !== "markers");
    return { ...spec, traces: [...background, others, chosen], range: limit && [-limit, limit] };
  }

  async function open({ source, link }, name) {
    dialog.querySelectorAll(".alone").forEach((plot) => Plotly.purge(plot));
    const heading = link ? element("a", { href: link }, name) : name;
    dialog.querySelector("h2").replaceChildren(heading);
    const content = dialog.querySelector(".content");
    content.replaceChildren();
    dialog.showModal();

    // For each quantity, the first figure that has the source: that of the recommended set, if any is.
    const seen = new Set(), pending = [];
    for (const figure of document.querySelectorAll("section > figure, section details > figure")) {
      const all = [...figure.querySelectorAll(".plots:not(.alike) .plot")].map((plot) => specs.get(plot));
      const mine = all.map((spec) => spec && withOneSource(spec, [source, `${name}: ${source}`])).filter(Boolean);
      if (!mine.length || seen.has(mine[0].y)) continue;
      seen.add(mine[0].y);
      const places = mine.map(() => element("div", { className: "alone" }));
      const caption = element("figcaption", {}, figure.querySelector("figcaption").textContent.split(/(?<=\.) /)[0]);
      content.append(element("figure", {}, element("div", { className: "plots" }, ...places), caption));
      pending.push(...places.map((place, i) => [place, mine[i]]));
    }
    if (!pending.length) content.append(element("p", {}, "No plot of this page has a value from this source."));
    for (const [place, spec] of pending) await show(place, spec);
  }

  document.addEventListener("click", (event) => {
    const button = event.target.closest("button.source");
    if (button) open(button.dataset, button.textContent);
    if (event.target === dialog) dialog.close();
  });
}
