// Pasted MARC becomes fields. Subfields pasted into one subfield stay as they are, with an offer to split them.

import { announce } from "../../vedette.js";
import { changed, definedAs, fetchFragment, fieldOf, form, isTextInput, leader, textBox, type } from "../page.js";
import { prepare, refreshOffers } from "./rows.js";
import { firstChanged, transform } from "../saving/sending.js";

const DELIMITER = /[$‡ǂ|][a-z0-9]/;
const TAGGED = /^\s*=?(?:\d{3}|LDR|LEADER)/;
const CONTROL_FIELD = /^\s*=?(?:00\d|LDR|LEADER)\s/;
// A tag, then a delimiter in the place of the first subfield, or one that prose never has. "100 $5.00" is a price.
const MARKED = /^\s*=?\d{3}(?:[\s\d#_\\␣^□/]*(?:[$|]+[a-z]|[$|]+\d(?![\d.,]*(?:\s|$))|[$|]\d .*[$|][a-z])|.*(?:[‡ǂ]|\$\$)[a-z\d])/;
// A tag and indicators before an implied $a, as in "1001 Madonna" or "150  Cats".
const UNMARKED = /^\s*\d{3}(?:[\s\d#_\\]{2,5}\p{Lu}|\s\s)/u;

// Only a first look: the server's reader decides. Inside a value, numbers at the start of lines are not enough.
function mayBeFields(text, target) {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
  const isField = (line) => MARKED.test(line) || (!target.matches("[data-code]") && UNMARKED.test(line));
  const count = lines.filter(isField).length;
  if (!count) return false;
  return isField(lines[0]) || CONTROL_FIELD.test(lines[0]) || (count > 1 && lines.filter((line) => TAGGED.test(line)).length * 2 >= lines.length);
}

// The text view is left to the browser: a paste goes in at the caret, as in any text box.
document.addEventListener("paste", (event) => {
  const { target } = event;
  const text = event.clipboardData.getData("text/plain");
  const isOurs = target.closest("#fields, #add-field") || !isTextInput(target);
  if (!isOurs || target.closest("dialog, #stranded")) return;
  if (mayBeFields(text, target)) {
    event.preventDefault();
    transform({ action: "paste", pasted: text }, () => (document.querySelector("#problems [data-has-rows]") ? firstChanged() : undefined));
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
