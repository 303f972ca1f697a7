// Keys for the queue and the review page. No single key decides anything: it moves the focus to where Enter does.

const KEYS_OFF = "vedette-review-keys-off";
const keysSwitch = document.querySelector("[data-keys-switch]");
const queue = document.querySelector("[data-queue]");
const form = document.getElementById("review-form");
const comment = document.getElementById("comment");
let isLeaving = false;

if (keysSwitch) {
  keysSwitch.checked = !localStorage.getItem(KEYS_OFF);
  keysSwitch.addEventListener("change", () => localStorage.setItem(KEYS_OFF, keysSwitch.checked ? "" : "1"));
}

function moveInQueue(step) {
  const links = [...queue.querySelectorAll("[data-open]")];
  const at = links.findIndex((link) => link.closest("tr").contains(document.activeElement));
  links[at < 0 ? 0 : at + step]?.focus();
}

function press(key) {
  const target = document.querySelector(`[data-key="${key}"]`);
  if (queue && (key === "j" || key === "k")) moveInQueue(key === "j" ? 1 : -1);
  else if (queue && key === "x") document.activeElement.closest("tbody tr")?.querySelector("[name=chosen]")?.click();
  else if (!target) return false;
  else if (target.matches("a")) target.click();
  else if (key === "r") {
    comment.focus();
    target.dataset.default = "";
  } else target.focus();
  return true;
}

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (form?.contains(target) && target.matches("textarea")) {
    if (key === "Escape") target.blur();
    if (key === "Enter" && (event.ctrlKey || event.metaKey)) {
      form.requestSubmit(form.querySelector("[data-default]") ?? form.querySelector("button[value=comment]"));
    }
  }
  const isTyping = target.matches("textarea, select, input:not([type=checkbox])");
  if (!keysSwitch?.checked || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  if (/^[a-z]$/.test(key) && press(key)) event.preventDefault();
});

queue?.querySelector("[data-choose-all]").addEventListener("change", ({ target }) => {
  for (const box of queue.querySelectorAll("[name=chosen]")) box.checked = target.checked;
});

// A switch to another window blurs the box too, but leaves it the active element.
comment?.addEventListener("blur", () => document.activeElement !== comment && form.querySelector("[data-default]")?.removeAttribute("data-default"));
form?.addEventListener("click", (event) => {
  const { target } = event;
  // The second half of a double click, which may have begun on the page before.
  if (event.detail > 1 && target.closest(".decision button")) event.preventDefault();
  const details = target.closest(".field-comment > summary")?.parentElement;
  if (details && !details.open) setTimeout(() => details.querySelector("textarea").focus());
});
form?.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
  else isLeaving = true;
});
addEventListener("beforeunload", (event) => {
  const boxes = [...(form?.querySelectorAll("textarea") ?? [])];
  if (!isLeaving && boxes.some((box) => box.value.trim())) event.preventDefault();
});
