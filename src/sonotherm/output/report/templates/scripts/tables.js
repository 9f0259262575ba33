"use strict";
// Sorting a table by a column.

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

for (const heading of document.querySelectorAll(".table th")) {
  if (heading.closest(".verdict") || heading.closest("table").tBodies[0].rows.length < 4) continue;
  const button = Object.assign(document.createElement("button"), { type: "button", title: "Sort" });
  // Chromium leaves a button blank where it repeats a heading on the next printed page.
  const printed = Object.assign(document.createElement("span"), { className: "printed" });
  printed.append(...heading.cloneNode(true).childNodes);
  button.append(...heading.childNodes);
  heading.append(button, printed);
  button.addEventListener("click", () => sortBy(heading));
}
