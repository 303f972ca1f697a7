// A template's row that holds only control codes, as `555 $wg$a` does, is not saved until it is filled in, and says so.
// This follows FieldRow.is_unused.

import { fields, form, textBox } from "../page.js";

function isHint(field, preset) {
  const filled = [...field.querySelectorAll("[data-code]")].filter((input) => input.value);
  return filled.length > 0 && filled.map((input) => input.value).join("") === preset && filled.every((input) => /^[\dw]$/.test(input.dataset.code));
}

function mark(element, isOn) {
  if (isOn) element.dataset.hint = form.elements.pairings.dataset.hintLabel;
  else delete element.dataset.hint;
}

export function showHints() {
  for (const preset of fields.querySelectorAll("[name$=-preset]")) {
    const field = preset.closest("fieldset");
    mark(field, isHint(field, preset.value));
  }
  if (!textBox()) return;
  // A line is a hint for as long as it reads as the server wrote it.
  const backdrop = document.getElementById("marc-lines");
  const written = textBox().defaultValue.split("\n");
  const hints = new Set(backdrop.dataset.hints.split(" ").map((number) => written[number - 1]));
  for (const line of backdrop.children) mark(line, hints.has(line.textContent));
}

fields.addEventListener("input", showHints);
form.addEventListener("editor:changed", showHints);
