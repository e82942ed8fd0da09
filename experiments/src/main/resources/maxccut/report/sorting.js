"use strict";

// Names sort with their numbers in order. Cells without a number come last, either way.
function compareCells(a, b, column, direction) {
  if (column === 0) {
    return direction * a.localeCompare(b, "en", { numeric: true });
  }
  const [x, y] = [parseFloat(a), parseFloat(b)];
  return isNaN(x) || isNaN(y) ? isNaN(x) - isNaN(y) : direction * (x - y);
}

function makeSortable(table) {
  const titles = [...table.tHead.lastElementChild.cells];
  titles.forEach((title, column) => {
    const button = document.createElement("button");
    button.append(...title.childNodes);
    title.append(button);
    title.addEventListener("click", () => {
      const direction = title.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      titles.forEach((other) => other.removeAttribute("aria-sort"));
      title.setAttribute("aria-sort", direction === 1 ? "ascending" : "descending");
      const text = (row) => row.cells[column].textContent;
      const body = table.tBodies[0];
      body.append(...[...body.rows].sort((a, b) => compareCells(text(a), text(b), column, direction)));
    });
  });
}

document.querySelectorAll("#results table, #methods details table").forEach(makeSortable);
