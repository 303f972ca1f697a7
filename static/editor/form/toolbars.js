// A row of buttons is one stop for Tab; the arrow keys move inside it.

const reachable = (toolbar) =>
  [...toolbar.querySelectorAll("button:enabled, input")].filter((item) => item.checkVisibility?.() ?? item.offsetParent);

export function setStop(toolbar, item = toolbar.querySelector("button:enabled, input")) {
  for (const other of toolbar.querySelectorAll("button, input")) other.tabIndex = other === item ? 0 : -1;
}

document.addEventListener("keydown", (event) => {
  const toolbar = event.target.closest("[role=toolbar]");
  if (!toolbar || event.altKey || event.ctrlKey || event.metaKey) return;
  const items = reachable(toolbar);
  const index = items.indexOf(event.target);
  const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  const item = items.at(next % items.length);
  setStop(toolbar, item);
  item.focus();
});
