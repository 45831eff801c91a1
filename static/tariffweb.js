// "/" goes to the search box.
document.addEventListener("keydown", (event) => {
  const search = document.getElementById("search");
  if (event.key === "/" && search && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    search.focus();
  }
});

// A double click posts once.
document.addEventListener("submit", (event) => {
  if (event.target.method === "post") {
    if (event.target.dataset.sent) event.preventDefault();
    event.target.dataset.sent = "yes";
  }
});
window.addEventListener("pageshow", () => {
  for (const form of document.forms) delete form.dataset.sent;
});

// What the style sheet needs to show a table's rows as cards on a phone.
document.addEventListener("htmx:load", (event) => {
  for (const cell of event.target.querySelectorAll(".stacks td:not([colspan])")) {
    const text = cell.textContent.trim();
    cell.dataset.label = cell.closest("table").rows[0].cells[cell.cellIndex].textContent;
    cell.classList.toggle("is-blank", text === "" || text === "—");
    cell.classList.toggle("is-long", text.length > 12);
    cell.classList.toggle("is-longest", text.length > 28);
  }
});
