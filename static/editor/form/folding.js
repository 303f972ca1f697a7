// The control data: fields that stay in their place among the others, hidden behind one line that sums them up.

import { fields } from "../page.js";

export const fold = document.getElementById("control-data");
const line = document.getElementById("control-summary");
const keepOpen = document.getElementById("keep-open");
const PREFERENCE = "control-data-open";
const MOST_VALUES = 3;
const MOST_ENTRIES = 7;

// To be called before the focus is given to something that may be folded away.
export function reveal(element) {
  if (element.closest("[data-folded]")) fold.open = true;
  return element;
}

// What a value means where the page says so, else the value itself. Of a grid, only the first meaning.
function gist(value) {
  const meaning = value.querySelector(".meaning")?.textContent || value.querySelector(".grid")?.dataset.gist;
  const input = value.querySelector("[name]");
  const text = input.value.trim();
  return (meaning && input.dataset.code !== "2" && meaning.length < 24) || input.matches("[data-coded]") ? meaning || text : text;
}

function entry(field) {
  const values = new Set([...field.querySelectorAll(".value")].map(gist).filter(Boolean));
  const item = document.createElement("span");
  item.append(Object.assign(document.createElement("code"), { textContent: field.dataset.tag }), ` ${[...values].slice(0, MOST_VALUES).join(", ")} `);
  item.classList.toggle("changed", field.classList.contains("changed"));
  return item;
}

// Past a few fields, each would be cut to its tag. So the line keeps those that changed, then the first of each tag.
export function summarise() {
  const all = [...fields.querySelectorAll("[data-folded='']")];
  const isFirst = (field) => all.find((other) => other.dataset.tag === field.dataset.tag) === field;
  const ranked = new Set([...all.filter((field) => field.classList.contains("changed")), ...all.filter(isFirst), ...all]);
  const shown = [...ranked].slice(0, MOST_ENTRIES);
  line.replaceChildren(...all.filter((field) => shown.includes(field)).map(entry));
  if (all.length > shown.length) line.append(Object.assign(document.createElement("span"), { textContent: `+${all.length - shown.length}` }));
}

keepOpen.checked = Boolean(localStorage.getItem(PREFERENCE));
fold.open ||= keepOpen.checked;
keepOpen.addEventListener("input", (event) => {
  // It is no change to the record.
  event.stopPropagation();
  localStorage.setItem(PREFERENCE, keepOpen.checked ? "yes" : "");
});
fields.addEventListener("editor:changed", summarise);
fields.addEventListener("input", ({ target }) => target.closest("[data-folded]") && summarise());
