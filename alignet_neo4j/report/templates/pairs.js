const rows = JSON.parse(document.getElementById("rows").textContent);
const search = document.getElementById("search");
const more = document.getElementById("more");
const PAGE = 25;
let limit = PAGE;
let sortedBy = -1;

function draw() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const texts = (row) => row.filter((cell) => typeof cell === "string").map((cell) => cell.toLowerCase());
  const found = rows.filter((row) => words.every((word) => texts(row).some((text) => text.includes(word))));
  const isExact = (row) => texts(row).some((text) => words.includes(text));
  const ranked = [...found.filter(isExact), ...found.filter((row) => !isExact(row))];
  const body = document.querySelector("#pairs tbody");
  body.replaceChildren();
  for (const row of ranked.slice(0, limit)) {
    const line = body.insertRow();
    for (const cell of row) line.insertCell().textContent = cell ?? "";
  }
  const shown = Math.min(limit, found.length);
  document.getElementById("count").textContent = `${shown} of ${found.length.toLocaleString("en")} pairs`;
  more.hidden = shown === found.length;
}

document.querySelectorAll("#pairs th").forEach((heading, column) => {
  heading.addEventListener("click", () => {
    const order = (a, b) => (typeof a === "string" ? a.localeCompare(b) : (b ?? -1) - (a ?? -1));
    if (sortedBy === column) rows.reverse();
    else rows.sort((a, b) => order(a[column], b[column]));
    sortedBy = column;
    draw();
  });
});
search.addEventListener("input", () => { limit = PAGE; draw(); });
more.addEventListener("click", () => { limit *= 4; draw(); });
draw();
