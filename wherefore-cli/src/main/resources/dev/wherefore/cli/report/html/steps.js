// Walks through the steps. A board is a list of views, and each view paints its own cells.
const steps = data.steps;
const variables = Object.keys(data.names).map(Number);
const learned = new Map(data.given.map(literal => [Math.abs(literal), { literal, at: 0 }]));
steps.forEach((step, i) => step.derived.forEach(literal =>
  learned.set(Math.abs(literal), { literal, at: i + 1 })));
let current = 0;
let used = new Set();

function describe(literal) {
  const name = data.names[Math.abs(literal)];
  if (literal > 0) return name;
  return name.split(" = ").length === 2 ? name.replace(" = ", " != ") : "not " + name;
}

// The truth of a variable at the current step, and its part in that step.
function state(variable) {
  const fact = learned.get(variable);
  if (!fact || fact.at > current) return { truth: null, mark: "" };
  const mark = used.has(variable) ? "used" : fact.at === current && current > 0 ? "new" : "";
  return { truth: fact.literal > 0, mark };
}

const painters = [];

function cell(variable) {
  const node = html("td", { title: data.names[variable] });
  painters.push(() => {
    const { truth, mark } = state(variable);
    node.className = mark;
    node.textContent = truth === null ? "" : truth ? "✓" : "×";
  });
  return node;
}

function sudoku(byName) {
  const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const square = (row, column) => {
    const node = html("td", {});
    const own = digits.map(digit => byName.get(`r${row}c${column} = ${digit}`));
    const box = 3 * Math.floor((row - 1) / 3) + Math.ceil(column / 3);
    painters.push(() => {
      const states = own.map(state);
      const placed = states.findIndex(one => one.truth);
      const units = current ? steps[current - 1].constraints : [];
      const inUnit = [`row ${row}`, `column ${column}`, `box ${box}`].some(u => units.includes(u));
      const involved = states.some((one, i) => i !== placed && one.mark);
      node.className = inUnit ? "unit" : "";
      node.replaceChildren(placed >= 0 && !involved
        ? html("b", { class: states[placed].mark }, String(placed + 1))
        : html("div", {}, states.map((one, i) => html("span",
          { class: one.mark + (one.truth === false ? " out" : one.truth ? " in" : "") },
          String(i + 1)))));
    });
    return node;
  };
  return html("table", { class: "sudoku", "aria-label": "Sudoku" },
    digits.map(row => html("tr", {}, digits.map(column => square(row, column)))));
}

// Names such as owns(ada, cat) make a grid for each relation, and x = 1 one for each domain.
function grids() {
  const relations = new Map();
  const domains = new Map();
  const loose = [];
  const put = (map, key, value) => map.set(key, map.get(key) || []).get(key).push(value);
  for (const variable of variables) {
    const pair = data.names[variable].match(/^([^()]+)\(([^,]+), ?([^,]+)\)$/);
    const value = data.names[variable].split(" = ");
    if (pair) put(relations, pair[1], [pair[2], pair[3], variable]);
    else if (value.length === 2) put(domains, value[0], [...value, variable]);
    else loose.push(variable);
  }
  const alike = new Map();
  domains.forEach(cells => cells.forEach(one => put(alike, JSON.stringify(cells.map(c => c[1])), one)));
  const grid = (title, cells) => {
    const [rows, columns] = [0, 1].map(side => [...new Set(cells.map(one => one[side]))]);
    const at = new Map(cells.map(([row, column, variable]) => [row + "\n" + column, variable]));
    return html("table", { class: "grid" },
      html("tr", {}, html("th", { class: "faint" }, title),
        columns.map(column => html("th", { scope: "col" }, html("span", {}, column)))),
      rows.map(row => html("tr", {}, html("th", { scope: "row" }, row), columns.map(column =>
        at.has(row + "\n" + column) ? cell(at.get(row + "\n" + column)) : html("td", {})))));
  };
  return [
    [...relations].map(([title, cells]) => grid(title, cells)),
    [...alike.values()].map(cells => grid("", cells)),
    loose.length > 0 && html("table", { class: "grid list" }, loose.map(variable =>
      html("tr", {}, html("th", { scope: "row" }, data.names[variable]), cell(variable))))];
}

function board() {
  const byName = new Map(variables.map(variable => [data.names[variable], variable]));
  const isSudoku = byName.size === 729 &&
    [...byName.keys()].every(name => /^r[1-9]c[1-9] = [1-9]$/.test(name));
  return html("div", { class: "board" }, isSudoku ? sudoku(byName) : grids());
}

const highest = steps.reduce((most, step) => Math.max(most, Number(step.cost)), 0);
const bars = steps.map((step, i) => {
  const height = 1 + (highest ? 59 * Number(step.cost) / highest : 0);
  return svg("rect", { x: i, y: 60 - height, width: 0.9, height, click: () => show(i + 1) },
    svg("title", {}, `Step ${i + 1}: cost ${step.cost}`));
});
const back = html("button", { id: "back", click: () => show(current - 1) }, "← Back");
const next = html("button", { id: "next", click: () => show(current + 1) }, "Next →");
const slider = html("input", { type: "range", min: 0, max: steps.length, "aria-label": "Step",
  input: () => show(Number(slider.value)) });
const story = html("div", { id: "step", "aria-live": "polite" });

function list(title, mark, texts) {
  return texts.length > 0 && [html("h3", {}, title),
    html("ul", { class: "chips" }, texts.map(text => html("li", { class: mark }, text)))];
}

function show(number) {
  current = Math.max(0, Math.min(steps.length, number));
  const step = steps[current - 1];
  used = new Set(step ? step.facts.map(Math.abs) : []);
  painters.forEach(paint => paint());
  bars.forEach((bar, i) => bar.setAttribute("class", i + 1 === current ? "current" : ""));
  slider.value = current;
  back.disabled = current === 0;
  next.disabled = current === steps.length;
  story.replaceChildren();
  fill(story, {}, step ? [
    html("h2", {}, `Step ${current} of ${steps.length}, cost ${step.cost}`),
    !step.cheapest && html("p", { class: "stopped" }, "Minimal, but not proved cheapest."),
    list("Constraints used", "unit", step.constraints),
    list("Facts used", "used", step.facts.map(describe)),
    list("New facts", "new", step.derived.length ? step.derived.map(describe) : ["a contradiction"]),
  ] : [html("h2", {}, "At the start"), list("Given", "", data.given.map(describe))]);
}

document.addEventListener("keydown", event => {
  const to = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: steps.length }[event.key];
  if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  show(to);
});
document.body.append(heading(),
  html("nav", { class: "bar" }, back, next, slider,
    html("span", { class: "faint" }, "Keys: ←, →, Home and End")),
  html("main", { class: "columns" }, board(), html("aside", {},
    html("h3", {}, `Cost by step, up to ${highest}`),
    svg("svg", { class: "plot", viewBox: `0 0 ${steps.length || 1} 60`, preserveAspectRatio: "none",
      role: "img", "aria-label": "Cost by step" }, bars),
    story)));
show(Math.min(1, steps.length));
