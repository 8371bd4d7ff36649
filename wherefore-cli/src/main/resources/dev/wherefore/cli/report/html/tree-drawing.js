
// Draws a fault tree from the top down. A gate's basic events hang beneath it in one column, which keeps it narrow.
// A shared gate stands at each place of use, but opens at one. Only what is open is laid out.
const BOX = { width: 150, height: 38, gapX: 22, row: 46, drop: 58 };
const AT_ONCE = 12, MOST_GATES = 400;

function isGate(event) {
  return data.events[event].inputs.length > 0;
}

function place(event) {
  return { event, children: null, hidden: [] };
}

// Shows these inputs of a gate, and keeps the others behind "more".
function unfold(node, shown) {
  const some = new Set(shown);
  node.children = shown.map(place);
  node.hidden = data.events[node.event].inputs.filter(input => !some.has(input));
}

// Opens gates level by level, with the inputs that `chosen` gives for each, or not at all if it gives none.
function opened(top, chosen) {
  const root = place(top), queue = [root], seen = new Set();
  for (const node of queue) {
    if (queue.length > MOST_GATES) break;
    if (!isGate(node.event) || seen.has(node.event)) continue;
    seen.add(node.event);
    const shown = chosen(node.event);
    if (!shown) continue;
    unfold(node, shown);
    queue.push(...node.children.filter(child => isGate(child.event)));
  }
  return root;
}

function measure(node) {
  const children = node.children || [];
  node.gates = children.filter(child => isGate(child.event));
  node.leaves = children.filter(child => !isGate(child.event));
  node.column = node.leaves.length > 0 ? 1 : 0;
  node.span = Math.max(1, node.gates.reduce((sum, gate) => sum + measure(gate), node.column));
  return node.span;
}

function clipped(text, length) {
  return text.length > length ? text.slice(0, length - 1) + "…" : text;
}

const GATE_SHAPES = {
  and: "M-13 22V11A13 11 0 0 1 13 11V22Z",
  or: "M-13 22Q-13 7 0 0Q13 7 13 22Q0 14 -13 22Z",
  xor: "M-13 20Q-13 6 0 0Q13 6 13 20Q0 12 -13 20ZM-13 24Q0 16 13 24",
  not: "M-11 22L0 7L11 22ZM-3.5 3.5a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0",
};

function gateWords(event) {
  return event.type === "at_least" ? event.min + " of " + event.inputs.length : event.type.toUpperCase();
}

// `look` gives each event's shade, whether it occurs, its tooltip and the order of inputs, and hears of clicks.
function drawTree(root, look) {
  const lines = [], boxes = [];
  let height = 0;
  measure(root);

  function pressable(attributes, action, ...children) {
    const key = event => {
      if (event.key === "Enter" || event.key === " ") { event.preventDefault(); action(); }
    };
    return svg("g", { ...attributes, tabindex: 0, role: "button", click: action, keydown: key }, children);
  }

  function box(node, x, y) {
    const event = data.events[node.event], gate = isGate(node.event);
    const kind = gate ? "gate" : event.type;
    const note = event.type === "house" ? (event.probability === "1" ? "set to true" : "set to false") : event.probability;
    const below = note && event.label ? note + " · " + event.label : note || event.label;
    const corner = kind === "basic" ? BOX.height / 2 : 3;
    const press = () => {
      if (gate && node.children) node.children = null;
      else if (gate) unfold(node, look.ranked(event.inputs).slice(0, AT_ONCE));
      look.pressed(node);
    };
    node.element = pressable(
      { class: "event " + kind + (look.occurs(node.event) ? " occurs" : ""), transform: `translate(${x} ${y})`,
        "data-name": event.name, ...(gate ? { "aria-expanded": !!node.children } : {}) },
      press,
      svg("title", {}, look.tooltip(node.event)),
      svg("rect", { x: -BOX.width / 2, width: BOX.width, height: BOX.height, rx: corner }),
      svg("rect", { class: "shade", x: -BOX.width / 2, width: BOX.width, height: BOX.height, rx: corner,
        "fill-opacity": (0.6 * look.shade(node.event)).toFixed(3) }),
      svg("text", { class: "name", y: below ? 13 : 19 }, clipped(event.name, 19)),
      below && svg("text", { y: 27 }, clipped(below, 21)),
      gate && svg("g", { transform: `translate(0 ${BOX.height + 4})` },
        svg("path", { class: "symbol", d: GATE_SHAPES[event.type] || GATE_SHAPES.or }),
        svg("text", { class: "kind", x: 18, y: 11 }, gateWords(event) + (node.children ? "" : " …"))));
    boxes.push(node.element);
    height = Math.max(height, y + BOX.height + (gate ? 30 : 0));
  }

  function line(path, node) {
    lines.push(svg("path", { class: "wire" + (node && look.occurs(node.event) ? " occurs" : ""), d: path }));
  }

  function more(node, x, y) {
    const press = () => {
      const next = look.ranked(node.hidden);
      node.children.push(...next.splice(0, AT_ONCE).map(place));
      node.hidden = next;
      look.pressed(node);
    };
    boxes.push(pressable({ class: "more", transform: `translate(${x} ${y})` }, press,
      svg("rect", { x: -29, width: 58, height: 18, rx: 3 }),
      svg("text", { y: 9 }, node.hidden.length + " more")));
  }

  function draw(node, first, y) {
    const pitch = BOX.width + BOX.gapX, centre = (from, span) => (from + span / 2) * pitch;
    const x = centre(first, node.span), bus = y + BOX.height + BOX.drop - 18, below = y + BOX.height + BOX.drop;
    box(node, x, y);
    if (!node.children) return;
    const stem = `M${x} ${y + BOX.height}V${bus}`, column = centre(first, 1), edge = column - BOX.width / 2;
    const hook = row => `${stem}H${edge - 8}V${below + row * BOX.row + BOX.height / 2}H${edge}`;
    node.leaves.forEach((leaf, row) => {
      line(hook(row), leaf);
      box(leaf, column, below + row * BOX.row);
    });
    if (node.hidden.length) more(node, x - 46, y + BOX.height + 7);
    let next = first + node.column;
    for (const gate of node.gates) {
      line(`${stem}H${centre(next, gate.span)}V${below}`, gate);
      draw(gate, next, below);
      next += gate.span;
    }
  }

  draw(root, 0, 10);
  lines.sort((a, b) => a.classList.contains("occurs") - b.classList.contains("occurs"));
  return svg("svg", { viewBox: `0 0 ${root.span * (BOX.width + BOX.gapX)} ${height + 10}` }, lines, boxes);
}
