// Draw the page again, as after a change of language, with all that was typed, ticked or chosen on it.
// Meanwhile that waits in the tab's history entry, which can also hold a chosen file. A password is never kept.

const NEVER = "[type=password], [autocomplete$=password], [type=hidden], [type=submit], [type=button], [readonly]";
const isBox = (control) => control.matches("[type=checkbox], [type=radio]");

// By a key that is the same in either language.
function controls() {
  const found = new Map();
  const counts = new Map();
  for (const control of document.querySelectorAll("input, textarea, select")) {
    if (control.matches(NEVER) || !(control.name || control.id)) continue;
    const name = `${control.name || control.id} ${isBox(control) ? control.value : ""}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    found.set(`${name} ${counts.get(name)}`, control);
  }
  return found;
}

function read(control) {
  if (isBox(control)) return control.checked;
  if (control.type === "file") return [...control.files];
  return control.options ? [...control.selectedOptions].map(({ value }) => value) : control.value;
}

function write(control, value) {
  if (isBox(control)) control.checked = value;
  else if (control.options) for (const option of control.options) option.selected = value.includes(option.value);
  else if (control.type !== "file") control.value = value;
  else {
    const transfer = new DataTransfer();
    for (const file of value) transfer.items.add(file);
    control.files = transfer.files;
  }
  for (const kind of ["input", "change"]) control.dispatchEvent(new Event(kind, { bubbles: true }));
}

// A menu that shows the `preference` just changed follows it, unless something else was chosen there.
export function reloadKeepingInput(preference) {
  const follows = (control) => control.name === preference && !control.checked === !control.defaultChecked && control.selectedOptions?.[0]?.defaultSelected !== false;
  const typed = [...controls()].filter(([, control]) => !follows(control)).map(([key, control]) => [key, read(control)]);
  const open = [...document.querySelectorAll("main details")].map((details) => details.open);
  // This also makes the reload a GET when the page was the answer to a POST.
  history.replaceState({ typed, open }, "", location.href);
  location.reload();
}

// By then the page's own scripts listen to its controls.
document.addEventListener("DOMContentLoaded", () => {
  const { typed, open } = history.state ?? {};
  if (!typed) return;
  history.replaceState(null, "");
  document.querySelectorAll("main details").forEach((details, index) => (details.open ||= open[index]));
  const found = controls();
  for (const [key, value] of typed) {
    const control = found.get(key);
    if (control && String(read(control)) !== String(value)) write(control, value);
  }
});
