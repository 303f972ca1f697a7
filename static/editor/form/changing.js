// Change a field's tag or a subfield's code, from a list of what the definitions allow.

import { reveal } from "./folding.js";
import { holding } from "../hold.js";
import { definedAs, fetchFragment, fieldOf, fields, form, leaderField, mainInput, presentCodes, valuesOf } from "../page.js";
import { placeInTagOrder, replaceField } from "./rows.js";
import { openSuggestions } from "../aids/suggest.js";

const box = document.getElementById("changer");
const input = box.querySelector("input");
// The row that is being changed, and the value to give the cursor back to.
let row = null;
let origin = null;

const isField = () => row === fieldOf(row);

export function askForChange(wanted, at) {
  const button = wanted?.querySelector(":scope > .tools > [data-action^=change]");
  if (!button) return;
  row = reveal(wanted);
  origin = at.matches("[data-code]") ? at : mainInput(row);
  input.dataset.suggest = `${form.dataset.fragments}${isField() ? "fields" : "subfields"}/`;
  input.ariaLabel = input.placeholder = isField() ? box.dataset.tagLabel : box.dataset.codeLabel;
  input.value = "";
  box.hidden = false;
  const { left, top } = button.getBoundingClientRect();
  box.style.left = `${scrollX + Math.min(left, document.body.clientWidth - box.offsetWidth)}px`;
  box.style.top = `${scrollY + top}px`;
  input.focus();
  openSuggestions(input);
}

// The field's inputs as they would be with the new tag or code. A subfield's code is the end of its input's name.
function changedValues(field, choice) {
  const values = valuesOf(...[leaderField(), field].filter(Boolean));
  if (isField()) return { ...values, tag: choice };
  const { name } = row.querySelector("[data-code]");
  const renamed = `${row.id}-${choice}${name.endsWith("!") ? "!" : ""}`;
  return Object.fromEntries(Object.entries(values).map(([other, value]) => [other === name ? renamed : other, value]));
}

async function change(choice) {
  const field = fieldOf(row);
  const [fresh] = await fetchFragment("redraw", changedValues(field, choice), "POST");
  if (!fresh || !field.isConnected) return null;
  replaceField(field, fresh, () => fresh.dataset.tag[0] !== field.dataset.tag[0] && placeInTagOrder(fresh));
  return reveal(document.getElementById(origin.id) ?? mainInput(fresh));
}

input.addEventListener("suggest:ask", ({ detail }) => {
  const field = fieldOf(row);
  const otherTags = [...fields.children].filter((other) => other !== field).map((other) => other.dataset.tag);
  const otherCodes = [...field.querySelectorAll("[data-code]")].filter((other) => !row.contains(other)).map((other) => other.dataset.code);
  if (isField()) Object.assign(detail.values, { tag: field.dataset.tag, codes: presentCodes(field).join(""), present: otherTags.join(" ") });
  else Object.assign(detail.values, { tag: definedAs(field), present: otherCodes.join("") });
});
input.addEventListener("suggest:chosen", (event) => {
  event.preventDefault();
  holding(() => change(event.detail.value).finally(() => (box.hidden = true)));
});
// Before the list's own listener, so that one Escape closes both.
addEventListener(
  "keydown",
  (event) => {
    if (event.target !== input || !["Escape", "Tab"].includes(event.key)) return;
    event.preventDefault();
    origin.focus();
  },
  true,
);
// While the list is awaited, the focus is in the catcher.
document.addEventListener("focusin", ({ target }) => target.closest("#changer, #catcher") || (box.hidden = true));
