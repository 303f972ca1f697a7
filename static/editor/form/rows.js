// Add, remove, move and redraw fields and subfields, and put the focus where the next keystroke belongs.

import { fold, reveal, summarise } from "./folding.js";
import { showGrids } from "./grid.js";
import { holding } from "../hold.js";
import { changed, definedAs, fetchFragment, fieldOf, fields, form, leader, leaderField, mainInput, presentCodes, presentTags, tell, valuesOf } from "../page.js";
import { setStop } from "./toolbars.js";

// A subfield that may not repeat can be added only while it is absent.
export function refreshOffers(field) {
  const adds = field.querySelector(".adds");
  if (!adds) return;
  const present = presentCodes(field);
  for (const button of adds.querySelectorAll("[data-once]")) button.disabled = present.includes(button.dataset.subfield);
  setStop(adds);
}

export function prepare(root) {
  showGrids(root);
  root.querySelectorAll("textarea").forEach(grow);
  summarise();
}

export function grow(box) {
  if (CSS.supports("field-sizing", "content")) return;
  box.style.height = "auto";
  if (box.scrollHeight) box.style.height = `${box.scrollHeight}px`;
}

const growAll = () => fields.querySelectorAll("textarea").forEach(grow);
fold.addEventListener("toggle", growAll);
addEventListener("resize", growAll);

// The rows that are not folded away, from the nearest on.
function* shownBeside(row, step) {
  const side = step < 0 ? "previousElementSibling" : "nextElementSibling";
  for (let other = row[side]; other; other = other[side]) if (other.checkVisibility()) yield other;
}

// Fetches a row and hands it to `insert`, unless the server answers that it may not be added.
function add(name, values, insert) {
  return holding(async () => {
    const [row] = await fetchFragment(name, { ...values, leader: leader() });
    if (row?.matches("[data-refusal]")) tell(row.textContent);
    if (!row || row.matches("[data-refusal]")) return null;
    if (insert(row) === false) return undefined;
    prepare(row);
    refreshOffers(fieldOf(row));
    changed();
    const input = reveal(row).querySelector(`[data-code="${values.code}"]`) ?? mainInput(row);
    input.closest(".value")?.querySelector("details.grid")?.setAttribute("open", "");
    return input;
  });
}

export function addSubfield(field, code, after) {
  const button = field.querySelector(`.adds [data-subfield="${CSS.escape(code)}"]`);
  const values = { key: field.id, tag: definedAs(field), code, present: presentCodes(field).join("") };
  return add("subfield", values, (row) => {
    // The field may have been drawn again meanwhile, or been given this subfield by an earlier click.
    field = document.getElementById(field.id);
    after &&= document.getElementById(after.id);
    if (!field || (button?.matches("[data-once]") && presentCodes(field).includes(code))) return false;
    const list = field.querySelector(".subfields");
    const place = button?.dataset.place;
    if (place === "first" && !after?.querySelector(`[data-code="${code}"]`)) after = list.querySelector(".sub:first-child:has([data-code='6'])");
    else after ??= [...list.querySelectorAll(place === "text" ? ".sub:not([data-control])" : ".sub")].at(-1);
    if (after) after.after(row);
    else place === "first" ? list.prepend(row) : list.append(row);
  });
}

// Real records are not always in tag order, so a new field follows the last one whose tag is not greater.
export function placeInTagOrder(field) {
  const after = [...fields.children].findLast((other) => other !== field && other.dataset.tag <= field.dataset.tag) ?? leaderField();
  after ? after.after(field) : fields.prepend(field);
}

// `code` names a subfield that the field is to have, and that takes the cursor.
export function addField(tag, after, code = "") {
  return add("field", { tag, code, present: presentTags() }, (field) => (after?.isConnected ? after.after(field) : placeInTagOrder(field)));
}

export function remove(row) {
  const button = row.querySelector(":scope > .tools > [data-action^=remove]");
  if (!button) return;
  const field = fieldOf(row);
  const neighbour = [...shownBeside(row, 1), ...shownBeside(row, -1)].find((other) => !other.matches(".fixed"));
  row.remove();
  refreshOffers(field);
  const fallback = row === field ? document.getElementById("add-field") : field.querySelector(".adds [tabindex='0']");
  (neighbour ? mainInput(neighbour) : fallback).focus();
  changed();
  tell(button.dataset.done);
}

// The neighbour is the one that moves, with any folded field on the way to it, so that the focus stays where it is.
export function move(row, step) {
  const [neighbour] = shownBeside(row, step);
  if (!neighbour || neighbour === leaderField() || row === leaderField()) return;
  for (let passed; passed !== neighbour; step < 0 ? row.after(passed) : row.before(passed)) {
    passed = step < 0 ? row.previousElementSibling : row.nextElementSibling;
  }
  row.scrollIntoView({ block: "nearest" });
  changed();
  tell(form.dataset.moved.replace("{place}", [...row.parentElement.children].indexOf(row) + 1));
}

// `arrange` may move the fresh field, within the same step to undo.
export function replaceField(field, fresh, arrange) {
  fresh.classList.toggle("active", field.classList.contains("active"));
  if (field.querySelector("details[open]")) fresh.querySelector("details")?.setAttribute("open", "");
  field.replaceWith(fresh);
  arrange?.();
  prepare(fresh);
  refreshOffers(fresh);
  changed();
}

// Draws a field again when its definition may have changed: an 880 after its $6, an 008 after the leader.
export async function redraw(field) {
  const sent = () => valuesOf(leaderField(), field);
  const before = sent();
  const [fresh] = await fetchFragment("redraw", before, "POST");
  if (!fresh || !field.isConnected) return;
  if (JSON.stringify(sent()) !== JSON.stringify(before)) return redraw(field);
  const shape = (row) => `${definedAs(row)} ${row.querySelector("[data-layout]")?.textContent}`;
  if (shape(fresh) === shape(field)) return;
  // Not between the key that asks for a subfield and its code.
  const asking = field.querySelector("[data-any-code]:focus");
  if (asking) return asking.addEventListener("blur", () => redraw(field), { once: true });
  const focused = field.contains(document.activeElement) && document.activeElement;
  replaceField(field, fresh);
  if (!focused) return;
  const same = focused.id ? `#${CSS.escape(focused.id)}` : `[data-start="${focused.dataset.start}"]`;
  const input = fresh.querySelector(same) ?? mainInput(fresh);
  input.focus();
  if (focused.selectionStart != null) input.setSelectionRange?.(focused.selectionStart, focused.selectionEnd);
}
