// Walks, opens and closes the tree, and shows the chosen term. The address holds both, so Back draws them again.

const tree = document.getElementById("tree");
const panel = document.getElementById("term");

const rows = () => [...(tree?.children ?? [])];
const levelOf = (row) => Number(row.ariaLevel);
export const rowAt = (element) => element.closest?.("[role=treeitem]");
const openIds = () => [...new Set(rows().filter((row) => row.ariaExpanded === "true").map((row) => row.dataset.term))].join(".");
const termIn = (url) => new URL(url).searchParams.get("term");
let shownTerm = termIn(location);

function address(base, values) {
  const url = new URL(base, location);
  for (const [name, value] of Object.entries(values)) value ? url.searchParams.set(name, value) : url.searchParams.delete(name);
  return url;
}

// The rows under a row that are shown.
export function branchOf(row) {
  const after = rows().slice(rows().indexOf(row) + 1);
  const end = after.findIndex((other) => levelOf(other) <= levelOf(row));
  return end < 0 ? after : after.slice(0, end);
}

// Fetches rows and puts them after `row`. Gives the first of them, if any came.
async function fetchRows(row, values) {
  if (row.ariaBusy) return null;
  const next = row.nextElementSibling;
  row.ariaBusy = "true";
  const url = address(location, { part: "level", open: null, ...values });
  await htmx.ajax("GET", url.href, { source: row, target: row, swap: "afterend" }).catch(() => {});
  row.ariaBusy = null;
  return row.nextElementSibling === next ? null : row.nextElementSibling;
}

async function toggle(row) {
  if (row.ariaExpanded === "true") {
    const branch = branchOf(row);
    if (branch.some((other) => other.tabIndex === 0)) row.focus();
    for (const other of branch) other.remove();
    row.ariaExpanded = "false";
  } else if (await fetchRows(row, { parent: row.dataset.term, depth: levelOf(row) + 1 })) {
    row.ariaExpanded = "true";
  }
  history.replaceState(null, "", address(location, { open: openIds() }));
}

async function showMore(row) {
  const { parent, after, before } = row.dataset;
  const first = await fetchRows(row, { parent, after, before, depth: levelOf(row) });
  first?.focus();
  if (first) row.remove();
}

// Makes it the chosen term. The panel shows the term, or else what `path` answers.
export function choose(row, path) {
  const url = address(location, { term: row.dataset.term, under: row.dataset.parent, open: openIds(), q: null });
  history[row.dataset.term === shownTerm ? "replaceState" : "pushState"](null, "", url);
  shownTerm = row.dataset.term;
  for (const other of rows()) other.ariaSelected = String(other === row);
  return htmx.ajax("GET", path ?? address(url, { part: "term" }).href, { source: panel, target: panel }).catch(() => {});
}

tree?.addEventListener("click", (event) => {
  const row = rowAt(event.target);
  if (!row || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (!row.dataset.term) showMore(row);
  else if (row.ariaExpanded && event.target.matches("[data-arrow]")) toggle(row);
  else choose(row);
});
tree?.addEventListener("dblclick", ({ target }) => {
  if (rowAt(target)?.ariaExpanded && !target.matches("[data-arrow]")) toggle(rowAt(target));
});

const KEYS = {
  ArrowDown: (row) => row.nextElementSibling?.focus(),
  ArrowUp: (row) => row.previousElementSibling?.focus(),
  Home: () => tree.firstElementChild.focus(),
  End: () => tree.lastElementChild.focus(),
  Enter: (row) => row.click(),
  " ": (row) => row.click(),
  ArrowRight: (row) => row.ariaExpanded && (row.ariaExpanded === "true" ? row.nextElementSibling.focus() : toggle(row)),
  ArrowLeft(row) {
    if (row.ariaExpanded === "true") toggle(row);
    else rows().slice(0, rows().indexOf(row)).findLast((other) => levelOf(other) < levelOf(row))?.focus();
  },
};
tree?.addEventListener("keydown", (event) => {
  if (!(event.key in KEYS) || event.altKey || event.ctrlKey || event.metaKey || !rowAt(event.target)) return;
  event.preventDefault();
  KEYS[event.key](rowAt(event.target));
});

// The tree is one stop for the Tab key.
tree?.addEventListener("focusin", ({ target }) => {
  for (const row of rows()) row.tabIndex = row === target ? 0 : -1;
});

// A search, and a link from the chosen term to another, leave the open branches open.
document.addEventListener("click", ({ target }) => {
  const link = target.closest("[data-keeps-open] a[href]");
  if (link && (link.pathname === location.pathname || link.pathname.endsWith("/tree/"))) link.href = address(link.href, { open: openIds() });
});
document.addEventListener("submit", ({ target }) => {
  if (target.matches("[data-keeps-open]")) target.elements.open.value = openIds();
});

// The other language's tree opens at the chosen term's translation.
panel.addEventListener("htmx:afterSwap", () => {
  for (const link of panel.querySelector("[data-chosen]") ? document.querySelectorAll("a[data-tree]") : []) {
    const twin = [...panel.querySelectorAll("[data-twin]")].find(({ dataset }) => dataset.tree === link.dataset.tree);
    link.href = address(link.pathname, { term: twin?.dataset.twin });
  }
});

// A link within the page, such as the one that skips the header, changes no term.
addEventListener("popstate", () => termIn(location) === shownTerm || location.reload());

const chosen = tree?.querySelector("[aria-selected=true]");
if (chosen) {
  tree.scrollTop = chosen.getBoundingClientRect().top - tree.getBoundingClientRect().top - tree.clientHeight / 2;
  chosen.tabIndex = 0;
  chosen.focus();
  history.replaceState(null, "", address(location, { open: openIds() }));
} else if (tree) {
  tree.firstElementChild.tabIndex = 0;
}
