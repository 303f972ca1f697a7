// A download leaves the page in place, so the list of outcomes is asked for once it has begun.

const outcomes = document.getElementById("outcomes");

document.getElementById("export").addEventListener("submit", () => {
  for (const delay of [500, 4000]) setTimeout(() => outcomes?.dispatchEvent(new Event("downloading")), delay);
});
