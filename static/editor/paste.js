// Pasted MARC becomes fields. Subfields pasted into one subfield stay as they are, with an offer to split them.

import { announce } from "../vedette.js";
import { changed, definedAs, fetchFragment, fieldOf, form, isTextInput, leader, textBox, type } from "./page.js";
import { prepare, refreshOffers } from "./rows.js";
import { firstChanged, transform } from "./sending.js";

const DELIMITER = /[$‡ǂ|][a-z0-9]/;
// A line that begins with a year is prose, unless it has a delimiter.
const TAGGED_LINE = /^\s*=?(?:\d{3}(?!\d)|\d{3}.*[$‡ǂ|]|LDR|LEADER)/gm;

// Only a first look: the server's reader decides. One line needs a delimiter, or "100 ans" would be a field.
function mayBeFields(text, target) {
  const tagged = text.match(TAGGED_LINE)?.length ?? 0;
  const isOneField = /^\s*=?\d{3}/.test(text) && (/^[^a-z]{3,12}[$‡ǂ|]+[a-z0-9]|[‡ǂ]|\$\$/.test(text) || !target.matches("[data-code]"));
  return tagged > 1 || isOneField;
}

document.addEventListener("paste", (event) => {
  const { target } = event;
  const text = event.clipboardData.getData("text/plain");
  const isOurs = target.closest("#fields, #add-field, #text-view") || !isTextInput(target);
  // In the text view, a paste in the middle of a line is part of that line.
  const box = textBox();
  const isInLine = box && target === box && box.selectionStart > 0 && box.value[box.selectionStart - 1] !== "\n";
  if (!isOurs || isInLine || target.closest("dialog, #stranded")) return;
  if (mayBeFields(text, target)) {
    event.preventDefault();
    // The selection goes only if the server takes the paste.
    const rest = target === box ? { rest: box.value.slice(0, box.selectionStart) + box.value.slice(box.selectionEnd) } : {};
    transform({ action: "paste", pasted: text, ...rest }, () => (document.querySelector("#problems [data-has-rows]") ? firstChanged() : undefined));
  } else if (target.matches("[data-code]")) {
    if (/[\r\n]/.test(text)) {
      event.preventDefault();
      type(text.replace(/[\r\n]+$/, "").replace(/\s*[\r\n]+\s*/g, " "));
    }
    if (DELIMITER.test(text)) setTimeout(offerSplit, 0, target);
  }
});

async function offerSplit(input) {
  const { value } = input;
  const field = fieldOf(input);
  const [offer] = await fetchFragment("split", { key: field.id, tag: definedAs(field), code: input.dataset.code, value, leader: leader() }, "POST");
  if (!offer || input.value !== value) return;
  input.closest(".sub").querySelector(".notes").replaceChildren(offer);
  announce(offer.textContent);
  input.addEventListener("input", () => offer.remove(), { once: true });
}

export function split(button) {
  const row = button.closest(".sub");
  const field = fieldOf(row);
  const parts = [...button.parentElement.querySelector("template").content.cloneNode(true).children];
  const codes = parts.map((part) => part.querySelector("[data-code]").dataset.code);
  button.parentElement.remove();
  // An empty row that was waiting for one of these subfields would now be its double.
  for (const input of field.querySelectorAll("[data-code]")) if (!input.value && codes.includes(input.dataset.code)) input.closest(".sub").remove();
  row.replaceWith(...parts);
  prepare(field);
  refreshOffers(field);
  changed();
  const last = parts.at(-1).querySelector("[data-code]");
  last.focus();
  last.setSelectionRange(last.value.length, last.value.length);
}

export async function copyAsText() {
  const [answer] = textBox() ? [textBox()] : await fetchFragment("text", Object.fromEntries(new FormData(form)), "POST");
  if (!answer) return false;
  const text = answer.value;
  // The clipboard object exists only on HTTPS and on localhost.
  if (navigator.clipboard) return navigator.clipboard.writeText(text).then(() => true, () => false);
  const write = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", write, { once: true });
  return document.execCommand("copy");
}
