// Keeps a grid of coded positions and the one input that holds its value in step.

import { changed, fields } from "../page.js";

const inputOf = (grid) => grid.closest(".value").querySelector("[data-coded]");
const codesBefore = new WeakMap();
const span = (cell) => [Number(cell.dataset.start), Number(cell.dataset.end)];

function showCode(cell, code) {
  if (cell.tagName !== "SELECT") {
    cell.value = code.trimEnd();
    return;
  }
  cell.querySelector("[data-unknown]")?.remove();
  if (![...cell.options].some((option) => option.value === code)) {
    const text = code ? `${code.replaceAll(" ", "#")} — ${cell.closest(".cells").dataset.undefined}` : "—";
    cell.appendChild(new Option(text, code)).dataset.unknown = "";
  }
  cell.value = code;
}

function show(grid, editedCell) {
  const { value } = inputOf(grid);
  const [meanings, lesser] = [[], []];
  for (const cell of grid.querySelectorAll("[data-start]")) {
    if (cell !== editedCell) showCode(cell, value.slice(...span(cell)));
    if (cell.tagName === "SELECT" && !["", "|", grid.dataset.pad].includes(cell.value)) {
      ("summary" in cell.dataset ? meanings : lesser).push(cell.selectedOptions[0].text.replace(/^.*? — /, ""));
    }
  }
  const raw = grid.querySelector("[data-raw]");
  if (raw) raw.textContent = value.replaceAll(" ", "·");
  const meaning = grid.querySelector("[data-meaning]");
  meaning.textContent = meanings.join(" · ") || lesser[0] || meaning.dataset.meaning;
  grid.dataset.gist = meanings[0] ?? "";
}

function write(grid, cell) {
  const input = inputOf(grid);
  const [start, end] = span(cell);
  const { pad, minLength } = grid.dataset;
  // A longer text is a name being looked up. Its first letters, which may be another code, must not stay.
  const typed = cell.value.length > end - start ? (codesBefore.get(cell) ?? "") : cell.value;
  const after = input.value.slice(end);
  const isLeftOff = !typed && !after && start >= minLength;
  const code = isLeftOff ? "" : typed.padEnd(end - start, cell.tagName === "SELECT" ? pad : " ");
  input.value = (input.value.slice(0, start).padEnd(start, pad) + code + after).padEnd(minLength, pad);
  show(grid, cell.tagName === "SELECT" ? null : cell);
  changed();
}

export function showGrids(root) {
  for (const grid of root.querySelectorAll("details.grid")) show(grid);
}

fields.addEventListener("input", ({ target }) => {
  if (target.matches("[data-start]")) write(target.closest("details.grid"), target);
  else if (target.matches("[data-coded]")) showGrids(target.closest(".value"));
});
fields.addEventListener("focusin", ({ target }) => target.matches("input[data-start]") && codesBefore.set(target, target.value));
fields.addEventListener("focusout", ({ target }) => {
  if (target.matches("input[data-start]")) show(target.closest("details.grid"));
});

// A typed indicator is the last character typed, wherever the caret was. It is never empty: its blank is a space.
fields.addEventListener("input", ({ target, data }) => {
  if (target.matches("[data-blank]")) target.value = (data ?? target.value).slice(-1).replace("#", "") || " ";
});
