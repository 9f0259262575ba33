"use strict";
// What became known after this page was written. Two small scripts beside it call these functions.

/** From the index's job: the subjects whose data or settings have changed since their page was built. */
function markOutOfDate(subjects) {
  const warning = document.getElementById("out-of-date");
  warning.hidden = !subjects.includes(warning.dataset.subject);
}

/** From `sonotherm report`: the paths of the files that it wrote, by the title of their group. */
function listWritten(groups) {
  const list = document.getElementById("written");
  for (const [title, paths] of Object.entries(list ? groups : {})) {
    const links = paths.map((path) => {
      const href = path.split("/").map(encodeURIComponent).join("/");
      return element("li", {}, element("a", { href }, path));
    });
    const summary = element("summary", {}, `${title} `, element("small", {}, `${paths.length} files`));
    list.append(element("details", { open: paths.length <= 6 }, summary, element("ul", { className: "files" }, ...links)));
    list.previousElementSibling.hidden = true;
  }
}
