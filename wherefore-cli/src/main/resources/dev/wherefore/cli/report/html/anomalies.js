const ROW = 26;
const PAGE = 50;
const features = data.features.map(([name, parent, kind, relation]) =>
  ({ name, parent, kind, relation, children: [], depth: 0, below: 0, open: false, anomaly: null }));
for (const feature of features) {
  feature.parent = features[feature.parent];
  feature.depth = feature.parent ? feature.parent.depth + 1 : 0;
  feature.parent?.children.push(feature);
}
const anomalies = data.anomalies;
for (const anomaly of anomalies) {
  anomaly.derived = [];
  anomaly.cause = anomalies[anomaly.cause];
  anomaly.cause?.derived.push(anomaly);
  anomaly.feature = features[anomaly.feature];
  if (!anomaly.feature) continue;
  anomaly.feature.anomaly = anomaly;
  for (let above = anomaly.feature.parent; above; above = above.parent) {
    above.below++;
    above.open = true;
  }
}
if (features.length) features[0].open = true;

let rows = [];
let current = null;
let blamed = new Set();
const canvas = html("div", {});
const tree = html("div", { class: "tree", role: "tree", tabindex: 0, "aria-label": "Feature tree", scroll: paint, keydown: onKey }, canvas);
const search = html("input", { type: "search", placeholder: "Find a feature or constraint", "aria-label": "Find", input: refresh });
const narrow = html("input", { type: "checkbox", change: layOut });
narrow.checked = features.length > 100 && anomalies.some(anomaly => anomaly.feature);
const lists = html("div", {});
const detail = html("div", { id: "detail", "aria-live": "polite" });

function matches(text) {
  return text.toLowerCase().includes(search.value.trim().toLowerCase());
}

function layOut() {
  const searching = search.value.trim() !== "";
  for (const feature of features) feature.wanted = searching ? matches(feature.name) : !narrow.checked || feature.anomaly || blamed.has(feature.relation) && feature.kind.match(/mandatory|optional/);
  // Parents come before their children.
  for (let i = features.length - 1; i >= 0; i--) if (features[i].wanted && features[i].parent) features[i].parent.wanted = true;
  rows = [];
  const waiting = features.filter(feature => !feature.parent).reverse();
  while (waiting.length) {
    const feature = waiting.pop();
    if (!feature.wanted) continue;
    rows.push(feature);
    feature.branches = feature.children.some(child => child.wanted);
    feature.expanded = feature.open || searching;
    if (feature.expanded) for (let i = feature.children.length - 1; i >= 0; i--) waiting.push(feature.children[i]);
  }
  canvas.style.height = Math.max(1, rows.length) * ROW + "px";
  paint();
}

// Only the rows in view exist, however large the tree is.
function paint() {
  const first = Math.max(0, Math.floor(tree.scrollTop / ROW) - 5);
  canvas.replaceChildren(...rows.slice(first, first + Math.ceil(innerHeight / ROW) + 10).map((feature, i) => row(feature, first + i)));
  if (!rows.length) canvas.append(html("span", { class: "faint" }, "\u00a0 No feature to show."));
}

function row(feature, place) {
  const node = html("div", {
    class: "row" + (blamed.has(feature.relation) ? " used" : ""), role: "treeitem", "aria-level": feature.depth + 1,
    "aria-selected": feature === current, style: `top:${place * ROW}px;padding-left:${0.3 + feature.depth * 1.1}rem`,
    click: event => event.target.className === "twist" ? fold(feature, !feature.open) : select(feature),
  },
  html("span", { class: "twist" }, feature.branches && (feature.expanded ? "\u25be" : "\u25b8")),
  html("span", { class: "name" }, feature.name),
  html("span", { class: "faint" }, feature.kind),
  feature.anomaly && tag(feature.anomaly),
  !feature.expanded && feature.below > 0 && html("span", { class: "faint" }, feature.below + " marked below"));
  if (feature.branches) node.setAttribute("aria-expanded", feature.expanded);
  return node;
}

function fold(feature, open) {
  feature.open = open;
  layOut();
}

function onKey(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) select(rows[rows.indexOf(current) + step] ?? current ?? rows[0]);
  else if (current && (event.key === "ArrowRight" || event.key === "ArrowLeft")) fold(current, event.key === "ArrowRight");
  else return;
  event.preventDefault();
}

function select(feature) {
  if (feature?.anomaly) return explain(feature.anomaly);
  if (feature) show(feature, [], html("h2", {}, feature.name), html("p", {}, "No anomaly was found in this feature."));
}

function show(feature, items, ...content) {
  current = feature;
  blamed = new Set(items);
  detail.replaceChildren(html("div", {}, content));
  detail.parentNode.scrollTop = 0;
  for (let above = feature?.parent; above; above = above.parent) above.open = true;
  const offset = rows.indexOf(feature) * ROW - tree.scrollTop;
  layOut();
  const top = rows.indexOf(feature) * ROW;
  if (top >= 0) tree.scrollTop = top - (offset >= 0 && offset <= tree.clientHeight - ROW ? offset : tree.clientHeight / 2);
  paint();
}

function tag(anomaly) {
  const word = anomaly.type === "dead" && !features.length ? "impossible" : anomaly.type;
  return html("span", { class: "tag " + anomaly.type + (anomaly.cause ? " derived" : "") }, word + (anomaly.cause ? ", derived" : ""));
}

function link(text, click) {
  return html("a", { class: "link", href: "#", click: event => { event.preventDefault(); click(); } }, text);
}

function entry(anomaly) {
  return [tag(anomaly), " ", link(anomaly.name, () => explain(anomaly)), " ",
    anomaly.derived.length > 0 && html("span", { class: "faint" }, anomaly.derived.length + " derived")];
}

function constraint(number) {
  const [name, place] = data.items[number];
  const text = name.length > 200 ? name.slice(0, 100) + " ..." : name;
  return [link(text, () => trace(number)), " ", html("span", { class: "faint" }, place)];
}

function paged(members, view, size = PAGE) {
  const list = html("ul", {});
  const more = html("button", { click: grow }, "");
  function grow() {
    const from = list.children.length;
    list.append(...members.slice(from, from + (from ? 4 * PAGE : size)).map(member => html("li", {}, view(member))));
    more.textContent = `Show more (${members.length - list.children.length} left)`;
    more.hidden = list.children.length === members.length;
  }
  grow();
  return [list, more];
}

function explain(anomaly) {
  show(anomaly.feature, anomaly.reason,
    html("h2", {}, tag(anomaly), " ", anomaly.name),
    anomaly.cause && html("p", {}, "Derived from ", entry(anomaly.cause)),
    anomaly.item > 0 && html("p", {}, capital(data.items[anomaly.item][1]) + ". " +
      (anomaly.removable ? "It is among those that can be removed together." : "Keep it if you remove the others.")),
    html("h3", {}, anomaly.smallest ? "A smallest reason" : "A minimal reason"),
    anomaly.reason.length ? paged(anomaly.reason, constraint) : html("p", {}, "It follows from what always holds."),
    anomaly.derived.length > 0 && [html("h3", {}, "Derived from it"), paged(anomaly.derived, entry, 10)]);
}

function trace(number) {
  const [name, place] = data.items[number];
  const involved = anomalies.filter(anomaly => anomaly.reason.includes(number));
  show(features.find(feature => feature.relation === number), [number],
    html("h2", {}, "Constraint, " + place), html("p", {}, name),
    html("h3", {}, "In " + counted(involved.length, "reason")), paged(involved, entry, 10));
}

function section(id, title, members, view) {
  return members.length > 0 && html("section", { id }, html("h2", {}, title, " ", html("span", { class: "faint" }, String(members.length))), paged(members, view, 15));
}

function refresh() {
  const found = anomalies.filter(anomaly => matches(anomaly.name) || anomaly.reason.some(number => matches(data.items[number][0])));
  lists.replaceChildren(html("div", {},
    section("roots", "Root causes", found.filter(anomaly => !anomaly.cause), entry),
    section("derived", "Derived anomalies", found.filter(anomaly => anomaly.cause), entry),
    section("removable", "Can be removed together", found.filter(anomaly => anomaly.removable).map(anomaly => anomaly.item).sort((a, b) => a - b), constraint)));
  layOut();
}

document.body.append(heading(),
  html("div", { class: "bar" }, search, features.length > 0 && html("label", {}, narrow, "Only branches with anomalies")),
  html("div", { class: "columns anomalies" },
    html("main", {}, features.length > 0 && [html("h2", {}, "Feature tree ", html("span", { class: "faint" }, counted(features.length, "feature"))), tree], lists),
    html("aside", {}, detail, section("ranking", "Constraints in the most anomalies", data.ranking,
      ([number, count]) => [html("b", {}, String(count)), " ", constraint(number)]))));
refresh();
if (anomalies.length) explain(anomalies[0]);
addEventListener("resize", paint);
