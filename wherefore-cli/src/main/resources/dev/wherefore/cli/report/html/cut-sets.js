
const MEASURES = ["Criticality", "Birnbaum", "Diagnosis", "RAW", "RRW"];
const ROWS = 50;
const parts = {
  drawing: html("div", { class: "fault-tree", id: "drawing" }),
  figures: html("div", {}), cutSets: html("div", { id: "cut-sets" }), table: html("div", { id: "importance" }),
};
let analysis, rows, shares, root, shades, occurring, chosenSet, chosenEvent;
let measured = 0, zoom = 1, setsShown, eventsShown;

function number(text) {
  return text === "infinite" ? Infinity : Number(text);
}

// An event's weight under the chosen measure, from 0. Without probabilities it is its number of cut sets.
function weight(event) {
  if (rows.size === 0) return Number(shares.get(event) || 0);
  if (!rows.has(event)) return 0;
  const value = number(rows.get(event)[measured]);
  return measured < 3 ? Math.abs(value) : Math.max(0, Math.log(value));
}

// A gate takes the darkest shade beneath it. The root spreads out the small weights.
function shadeAll() {
  const weights = data.events.map((_, event) => weight(event));
  const most = weights.reduce((a, b) => b < Infinity ? Math.max(a, b) : a, 0) || 1;
  shades = [];
  data.events.forEach((event, i) => shades.push(
    event.inputs.reduce((a, input) => Math.max(a, shades[input]), Math.sqrt(Math.min(1, weights[i] / most)))));
}

// Which events occur when just these basic events do.
function consequences(failed) {
  const occurs = [];
  data.events.forEach((event, i) => {
    const count = event.inputs.filter(input => occurs[input]).length;
    occurs.push(event.type === "basic" ? failed.includes(i) : event.type === "house" ? event.probability === "1"
      : event.type === "not" ? count === 0 : event.type === "xor" ? count === 1 : count >= event.min);
  });
  return occurs;
}

const look = {
  shade: event => shades[event],
  occurs: event => !!occurring && occurring[event],
  ranked: events => [...events].sort((a, b) => look.occurs(b) - look.occurs(a) || shades[b] - shades[a]),
  tooltip: event => [data.events[event].name, data.events[event].label,
    ...(rows.get(event) || []).map((value, i) => MEASURES[i] + ": " + value),
    shares.has(event) && (analysis.exact ? "In cut sets: " : "In listed cut sets: ") + shares.get(event)].filter(Boolean).join("\n"),
  // The pressed box stays where it is on the screen.
  pressed(node) {
    const before = node.element.getBoundingClientRect();
    redraw();
    const after = node.element.getBoundingClientRect();
    parts.drawing.scrollBy(after.left - before.left, after.top - before.top);
    node.element.focus({ preventScroll: true });
  },
};

function redraw() {
  const picture = drawTree(root, look);
  picture.style.width = picture.viewBox.baseVal.width * zoom + "px";
  parts.drawing.replaceChildren(picture);
}

function centre(element) {
  const frame = parts.drawing.getBoundingClientRect(), box = element.getBoundingClientRect();
  parts.drawing.scrollBy(box.left + box.width / 2 - frame.left - frame.width / 2, box.top - frame.top - frame.height / 2);
}

function show(chosen) {
  root = opened(analysis.event, chosen);
  const width = measure(root) * (BOX.width + BOX.gapX);
  zoom = Math.max(0.7, Math.min(1, (parts.drawing.clientWidth - 4) / width));
  redraw();
  parts.drawing.scrollTop = 0;
  centre(root.element);
}

// The gates of a small tree show all their inputs, and others those that matter.
function withContext(gate, needed) {
  const inputs = data.events[gate].inputs;
  return data.events.length <= 60 && inputs.length <= AT_ONCE ? inputs : needed;
}

// Returns, for each gate on a shortest way from the top to one of these events, the inputs that lead on.
function waysTo(targets) {
  const above = new Map([[analysis.event, null]]), ways = new Map();
  for (const gate of above.keys()) {
    for (const input of data.events[gate].inputs) if (!above.has(input)) above.set(input, gate);
  }
  for (let event of targets) {
    for (let gate = above.get(event); gate !== null; event = gate, gate = above.get(gate)) {
      ways.set(gate, [...new Set([...(ways.get(gate) || []), event])]);
    }
  }
  return ways;
}

// A small tree is drawn whole, and a large one as far as its most important events.
function overview() {
  const ways = waysTo([...(rows.size ? rows : shares).keys()].sort((a, b) => shades[b] - shades[a]).slice(0, 6));
  show(gate => withContext(gate, ways.get(gate)));
}

function chooseSet(index) {
  chosenSet = index === chosenSet ? null : index;
  occurring = chosenSet === null ? null : consequences(analysis.cutSets[index][0]);
  listCutSets();
  if (!occurring) return overview();
  show(gate => {
    const { type, min, inputs } = data.events[gate];
    const causes = type === "not" || type === "xor" ? inputs : inputs.filter(look.occurs).slice(0, min);
    return occurring[gate] ? withContext(gate, causes) : null;
  });
}

// Opens a shortest way down to an event, and lists the cut sets that hold it.
function chooseEvent(event) {
  chosenEvent = event === chosenEvent ? null : event;
  chosenSet = occurring = null;
  listCutSets();
  listEvents();
  if (chosenEvent === null) return overview();
  const ways = waysTo([event]);
  show(gate => ways.has(gate) && withContext(gate, ways.get(gate)));
  const found = [...parts.drawing.querySelectorAll(".event")].filter(box => box.dataset.name === data.events[event].name);
  found.forEach(box => box.classList.add("found"));
  if (found.length) centre(found[0]);
}

function showMore(shown, all, action) {
  return all > shown && html("button", { click: action }, "Show more of " + all);
}

function listCutSets() {
  const focused = parts.cutSets.contains(document.activeElement) && document.activeElement.dataset.set;
  const sets = analysis.cutSets.map((set, index) => [...set, index])
    .filter(([events]) => chosenEvent === null || events.includes(chosenEvent));
  fill(emptied(parts.cutSets), {}, [
    html("h2", {}, "Cut sets ", html("span", { class: "faint" }, chosenEvent === null
      ? sets.length + " on this page; choose one to mark it" : sets.length + " on this page with " + data.events[chosenEvent].name)),
    html("ol", {}, sets.slice(0, setsShown).map(([events, probability, index]) => html("li", {},
      html("button", { class: "cut-set", "data-set": index, "aria-pressed": index === chosenSet, click: () => chooseSet(index) },
        probability && html("span", { class: "faint" }, probability),
        events.map(event => data.events[event].name).join(", ") || "no failure at all")))),
    showMore(setsShown, sets.length, () => { setsShown *= 3; listCutSets(); })]);
  if (focused) parts.cutSets.querySelector(`[data-set="${focused}"]`)?.focus({ preventScroll: true });
}

function emptied(element) {
  element.replaceChildren();
  return element;
}

function listEvents() {
  const words = search.value.trim().toLowerCase();
  const events = [...(rows.size ? rows : shares).keys()]
    .filter(event => (data.events[event].name + " " + data.events[event].label).toLowerCase().includes(words))
    .sort((a, b) => weight(b) - weight(a) || 0);
  const head = ["Event", ...(rows.size ? ["Probability", ...MEASURES] : []), analysis.exact ? "Cut sets" : "Listed cut sets"];
  fill(emptied(parts.table), {}, [
    html("table", {}, html("tr", {}, head.map(word => html("th", { scope: "col" }, word))),
      events.slice(0, eventsShown).map(event => html("tr", {},
        html("td", {},
          html("button", { "aria-pressed": event === chosenEvent,
            click: () => { chooseEvent(event); parts.drawing.scrollIntoView({ block: "nearest" }); } }, data.events[event].name),
          html("span", { class: "faint" }, " " + data.events[event].label)),
        [...(rows.size ? [data.events[event].probability, ...rows.get(event)] : []), shares.get(event) || "0"]
          .map(value => html("td", {}, value))))),
    showMore(eventsShown, events.length, () => { eventsShown *= 3; listEvents(); })]);
}

function chooseTop(index) {
  analysis = data.tops[index];
  rows = new Map((analysis.importances || []).map(([event, ...values]) => [event, values]));
  shares = new Map(analysis.shares || []);
  chosenSet = chosenEvent = occurring = null;
  setsShown = eventsShown = ROWS;
  shading.style.display = rows.size ? "" : "none";
  fill(emptied(parts.figures), {}, [
    html("h2", {}, data.events[analysis.event].name),
    analysis.probability && html("p", {}, "Probability ", html("b", {}, analysis.probability)),
    analysis.counted && html("p", {}, capital(analysis.counted)),
    html("ul", { class: "chips faint" }, (analysis.sizes || []).map(([size, count]) => html("li", {},
      `order ${size}: ${analysis.exact ? "" : "at least "}${count}`))),
    !analysis.exact && rows.size === 0 && html("p", { class: "faint" }, "The shading and the table rest on the listed cut sets alone.")]);
  shadeAll();
  listCutSets();
  listEvents();
  overview();
}

function menu(words, names, action) {
  return html("label", {}, words, html("select", { change: event => action(event.target.selectedIndex) },
    names.map(name => html("option", {}, name))));
}

function zoomBy(factor) {
  zoom = Math.max(0.1, Math.min(2, zoom * factor));
  look.pressed(root);
}

const search = html("input", { type: "search", placeholder: "Find an event", "aria-label": "Find an event", input: () => listEvents() });
const shading = menu("Shade by", MEASURES, index => { measured = index; shadeAll(); listEvents(); redraw(); });
document.body.append(heading());
if (data.tops.length) {
  fill(document.body, {}, [
    html("div", { class: "bar" },
      data.tops.length > 1 && menu("Top gate", data.tops.map(one => data.events[one.event].name), chooseTop),
      shading,
      html("button", { "aria-label": "Zoom out", click: () => zoomBy(0.8) }, "−"),
      html("button", { "aria-label": "Zoom in", click: () => zoomBy(1.25) }, "+"),
      html("span", { class: "faint" }, "Darker is more important, and a gate is as dark as its darkest event. Press a gate to open or close it.")),
    html("div", { class: "columns cut-sets" }, parts.drawing, html("aside", {}, parts.figures, parts.cutSets)),
    html("h2", {}, "Basic events"), search, parts.table]);
  chooseTop(0);
}
