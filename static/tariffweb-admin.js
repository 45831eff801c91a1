// Gives Django's own widgets what a keyboard or a screen reader needs. They are drawn on load.
window.addEventListener("load", () => setTimeout(() => {
  const labelOf = (widget) => widget.closest(".form-row").querySelector("label").textContent;
  for (const table of document.querySelectorAll(".inline-group")) table.tabIndex = 0;
  for (const icon of document.querySelectorAll(".search-label-icon")) icon.role = "img";
  for (const box of document.querySelectorAll(".datetime input")) {
    box.ariaLabel = `${labelOf(box)} ${box.matches(".vDateField") ? "date" : "time"}`;
  }
  for (const box of document.querySelectorAll(".select2-selection, .select2-selection__rendered")) {
    box.removeAttribute("aria-labelledby");
    box.ariaLabel = labelOf(box);
  }
}));

// A link to a missing rule must show it, though its subject is folded away.
const unfold = () => document.getElementById(location.hash.slice(1))?.closest("details")?.setAttribute("open", "");
window.addEventListener("hashchange", unfold);
unfold();

// A step is full of links, and following one would drop what is typed and not yet saved.
for (const form of document.querySelectorAll(".step-body form[method=post]")) {
  const warn = (event) => event.preventDefault();
  form.addEventListener("input", () => window.addEventListener("beforeunload", warn));
  form.addEventListener("submit", () => window.removeEventListener("beforeunload", warn));
}
