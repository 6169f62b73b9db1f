// The drawer that holds a derivation, and the search and sorting of the parts table.

const byId = (id) => document.getElementById(id);
const drawer = byId("drawer");
const trail = [];
let returnTo = null;

// A formula that is a little too wide is set smaller; one that is much too wide scrolls.
function fitFormulas(within) {
  for (const formula of within.querySelectorAll("[open] .formula:not([style])")) {
    const ratio = formula.clientWidth / formula.scrollWidth;
    if (ratio < 1) formula.style.fontSize = `${Math.max(0.72, ratio - 0.02)}rem`;
  }
}

// Once the heading has scrolled away, the bar says what is being explained.
function nameSubject() {
  const titles = [...drawer.querySelectorAll("h2, .subject")].map((title) => title.firstChild?.textContent);
  byId("subject").textContent = drawer.scrollTop > 60 ? titles.join(" · ") : "";
}

function showTrail() {
  const { view, scroll } = trail.at(-1);
  byId("derivation").replaceChildren(view);
  byId("back").hidden = trail.length < 2;
  drawer.hidden = false;
  document.body.classList.add("explaining");
  fitFormulas(drawer);
  drawer.scrollTop = scroll;
  nameSubject();
  drawer.focus({ preventScroll: true });
}

// Opening or closing the drawer reflows the page, which must not move the figure from under the reader's eye.
function holding(element, change) {
  const before = element.getBoundingClientRect().top;
  change();
  window.scrollBy(0, element.getBoundingClientRect().top - before);
}

function openDerivation(address, from) {
  if (drawer.contains(from)) {
    trail.at(-1).scroll = drawer.scrollTop;
  } else {
    trail.length = 0;
    returnTo = from;
  }
  trail.push({ view: derivationView(address), scroll: 0 });
  holding(returnTo, showTrail);
}

function closeDrawer() {
  holding(returnTo, () => {
    drawer.hidden = true;
    document.body.classList.remove("explaining");
  });
  (returnTo.querySelector("button") ?? returnTo).focus({ preventScroll: true });
}

function goToStep(link) {
  const card = [...link.closest(".trace").children].find((one) => one.dataset.name === link.dataset.step);
  card.open = true;
  card.scrollIntoView({ block: "center" });
  card.firstChild.focus({ preventScroll: true });
}

document.addEventListener("click", ({ target }) => {
  const step = target.closest("[data-step]");
  const figure = target.closest("[data-open]");
  const selecting = !target.closest("button") && String(getSelection());
  if (step) goToStep(step);
  else if (figure && !(selecting && figure.localName === "tr")) openDerivation(figure.dataset.open, figure);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && !drawer.hidden) closeDrawer();
  if ((event.key === "Enter" || event.key === " ") && event.target.matches("g[data-open]")) {
    event.preventDefault();
    openDerivation(event.target.dataset.open, event.target);
  }
});

drawer.addEventListener("toggle", () => fitFormulas(drawer), true);
drawer.addEventListener("scroll", nameSubject);
byId("close").onclick = closeDrawer;
byId("back").onclick = () => {
  trail.pop();
  showTrail();
};

const TABLE_PAGE = 100;
const LOOK_ALIKES = ["АВЕЁКМНОРСТУХ", "ABEEKMHOPCTYX"];
const fold = (text) => text.toUpperCase().replace(/[АВЕЁКМНОРСТУХ]/g, (letter) => LOOK_ALIKES[1][LOOK_ALIKES[0].indexOf(letter)]);
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
const byText = (column) => ({ key: (line) => cellText(line, column), compare: collator.compare, first: 1 });
const byNumber = (key) => ({ key, compare: (one, other) => one - other, first: -1 });
// Unresolved lines lead the default order, so that they cannot be missed; excluded ones close it.
const weight = (line, value) => ({ unresolved: Number.MAX_VALUE, excluded: -1 })[lines[line][0]] ?? value;
const SORTS = {
  designators: byText(0),
  name: byText(1),
  model: byText(2),
  quantity: byNumber((line) => Number(cellText(line, 3))),
  rate: byNumber((line) => weight(line, lines[line][0])),
  contribution: byNumber((line) => weight(line, lines[line][1])),
  share: byNumber((line) => weight(line, lines[line][1])),
};
const view = { order: lineRows.map((_, line) => line), limit: TABLE_PAGE, texts: null };

function showLines(numbers) {
  const rows = document.createDocumentFragment();
  for (const line of numbers) rows.append(lineRows[line]);
  byId("lines").tBodies[0].replaceChildren(rows);
}

function drawLines() {
  const wanted = fold(byId("search").value).split(/\s+/).filter(Boolean);
  if (wanted.length) view.texts ??= lineRows.map((_, line) => fold([0, 1, 2].map((at) => cellText(line, at)).join(" ")));
  const found = view.order.filter((line) => wanted.every((word) => view.texts[line].includes(word)));
  const shown = found.slice(0, view.limit);
  showLines(shown);
  byId("lines").classList.toggle("searched", wanted.length > 0);
  byId("found").textContent = words.found.replace("{shown}", shown.length).replace("{found}", found.length);
  byId("more").textContent = `${words.more} (${found.length - shown.length})`;
  byId("more").hidden = shown.length === found.length;
}

function sortLines(button) {
  const { key, compare, first } = SORTS[button.dataset.sort];
  const sign = { ascending: -1, descending: 1 }[button.parentNode.getAttribute("aria-sort")] ?? first;
  for (const head of byId("lines").tHead.rows[0].cells) head.removeAttribute("aria-sort");
  button.parentNode.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const keys = lineRows.map((_, line) => key(line));
  view.order.sort((one, other) => sign * compare(keys[one], keys[other]) || one - other);
  drawLines();
}

lineRows.forEach((row, line) => (row.dataset.open = `L${line}`));
byId("lines").tFoot.rows[0].dataset.open = totalAddress;
for (const button of document.querySelectorAll("[data-sort]")) button.onclick = () => sortLines(button);
byId("search").oninput = () => {
  view.limit = TABLE_PAGE;
  drawLines();
};
byId("more").onclick = () => {
  view.limit *= 3;
  drawLines();
};
// Paper gets every line, whatever was searched for.
window.addEventListener("beforeprint", () => showLines(view.order));
window.addEventListener("afterprint", drawLines);
sortLines(document.querySelector('[data-sort="contribution"]'));
document.documentElement.classList.add("scripted");
