"use strict";
// The index shows the subjects that have every word of the search in their name, kind, status, sets or origins.
{
  const field = document.getElementById("search");
  const plain = (text) => text.toLowerCase().normalize("NFKD").replace(/[^\p{L}\p{N}]+/gu, " ");
  const subjects = [...document.querySelectorAll(".subjects tbody")].map((body) => {
    const cells = [...body.rows[0].querySelectorAll(":scope > :not([data-numbers])")];
    return { body, text: plain(cells.map((cell) => cell.textContent).join(" ")) };
  });

  function search() {
    const words = field.value.split(/[\s+]+/).map((word) => plain(word).trim());
    let count = 0;
    for (const { body, text } of subjects) {
      body.hidden = !words.every((word) => text.includes(word));
      count += !body.hidden;
    }
    document.getElementById("count").textContent = `${count} of ${subjects.length} subjects`;
  }

  field.addEventListener("input", search);
  search();
}
