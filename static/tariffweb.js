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

// A form with plans offers those of the chosen class, and shows the fields of the chosen plan.
function showWhatApplies(chooser) {
  const { plans, ofExisting } = JSON.parse(chooser.dataset.applies);
  const fields = chooser.form.elements;
  const kind = fields.namedItem("class")?.value;
  for (const group of chooser.querySelectorAll("optgroup")) {
    const fits = !kind || plans[group.firstElementChild.value].isAccess === (kind === "carrier");
    group.hidden = group.disabled = !fits;
    if (!fits && group.contains(chooser.selectedOptions[0])) chooser.value = "";
  }
  const applies = plans[chooser.value]?.fields;
  for (const name of new Set([...Object.keys(Object.values(plans)[0].fields), ...ofExisting])) {
    const field = fields.namedItem(name);
    if (!field) continue;
    const fitsPlan = applies ? applies[name] !== false : false;
    const fits = fitsPlan && (!ofExisting.includes(name) || fields.namedItem("existing").checked);
    const box = field.closest("[class*=col-]");
    // A refused value stays in sight, with its reason.
    box.hidden = field.disabled = !fits && !box.querySelector(".invalid-feedback");
  }
}
for (const chooser of document.querySelectorAll("[data-applies]")) {
  showWhatApplies(chooser);
  chooser.form.addEventListener("change", () => showWhatApplies(chooser));
}
