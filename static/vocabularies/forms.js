// The keyboard in the forms that act on a term.

const panel = document.getElementById("term");

function focusForm() {
  const first = panel.querySelector("[data-conflicts] :not(:checked)[type=checkbox]") ?? panel.querySelector("[data-focus]");
  first?.focus();
  if (first?.type === "text") first.setSelectionRange(first.value.length, first.value.length);
}

panel.addEventListener("htmx:afterSwap", ({ target }) => target === panel && focusForm());
focusForm();

panel.addEventListener("keydown", (event) => {
  if (event.key === "Escape") panel.querySelector("[data-cancel]")?.click();
  const stops = [...panel.querySelectorAll("#other, #candidates button")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && stops.includes(event.target)) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  }
});

// Enter in the search takes the best match for what is typed now. It is shown before anything is saved.
panel.addEventListener("submit", async (event) => {
  if (!event.target.matches("[data-picker]")) return;
  event.preventDefault();
  const query = new URLSearchParams([...new FormData(event.target), ["part", "found"]]);
  await htmx.ajax("GET", `${event.target.action}?${query}`, { source: event.target, target: "#candidates" }).catch(() => {});
  panel.querySelector("#candidates button")?.click();
});
