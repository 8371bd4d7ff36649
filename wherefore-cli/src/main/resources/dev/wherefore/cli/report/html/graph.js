// Draws a set from the links of its members. A link is [from, to, kind, label].
// What follows \0 in a name tells apart nodes that look alike. A name that starts with \1 is no node, but one end of a
// property: "hidden" links lead to it, and an edge from it is drawn from each node that reaches it.
const MAX_GRAPH_NODES = 40;
const LETTER = 6.1;
const isEnd = (name) => name.startsWith("\x01");
const shown = (name) => name.split("\0")[0];
const clipped = (text, most) => (text.length > most ? text.slice(0, most - 1) + "…" : text);

// A link without a start begins at the member itself, and among many is drawn only if its end is shared.
function sharedEdges(links) {
  const uses = new Map();
  links.forEach(({ to }) => uses.set(to, (uses.get(to) ?? 0) + 1));
  return links
    .filter(({ to }) => uses.get(to) > 1 || links.length <= 12)
    .map((link) => ({ ...link, from: data.members[link.number].text + "\0" + link.number, kind: "shared" }));
}

function nodesAt(end, links) {
  const reached = new Set([end]);
  for (const name of reached) {
    links.filter(({ to, kind }) => kind === "hidden" && to === name).forEach(({ from }) => reached.add(from));
  }
  const nodes = [...reached].filter((name) => !isEnd(name));
  return nodes.length ? nodes : ["\0" + end];
}

// Of a long disjointness, only the operands that the other members mention matter.
function pairsApart(number, links) {
  const all = links.filter((link) => link.kind === "apart" && link.number === number);
  const used = all.filter(({ from }) => links.some((link) => link.number !== number && (link.from === from || link.to === from)));
  const drawn = all.length > 2 && used.length > 1 ? used : all;
  return drawn.slice(0, MAX_GRAPH_NODES + 1).flatMap((link, i) => drawn.slice(0, i).map(({ from }) => ({ ...link, from, to: link.from })));
}

function edgesOf(set) {
  const links = set.members.flatMap((number) =>
    data.members[number].links.map(([from, to, kind, label]) => ({ from, to, kind, label: label ?? "", number })));
  return [
    ...sharedEdges(links.filter(({ from }) => !from)),
    ...links
      .filter(({ from, kind }) => from && kind !== "hidden" && kind !== "apart")
      .flatMap((link) => (isEnd(link.from) ? nodesAt(link.from, links).map((from) => ({ ...link, from })) : [link])),
    ...set.members.flatMap((number) => pairsApart(number, links)),
  ];
}

// Puts each node in the row of its distance from the first, so an edge stays in a row or goes to the next.
function layout(edges) {
  const places = new Map();
  const rows = [];
  const place = (name, row) => {
    const text = clipped(shown(name), 34);
    const around = edges.filter(({ from, to }) => from === name || to === name);
    const width = text ? text.length * LETTER + 16 : 14;
    const room = Math.max(width, ...around.map(({ label }) => Math.min(label.length, 30) * LETTER)) + 18;
    places.set(name, { row, text, width, room, half: text ? 12 : 7 });
    (rows[row] ??= []).push(places.get(name));
    return name;
  };
  for (const { from } of edges) {
    const open = places.has(from) ? [] : [place(from, 0)];
    for (const name of open) {
      for (const edge of edges) {
        const other = edge.from === name ? edge.to : edge.to === name ? edge.from : name;
        if (!places.has(other)) open.push(place(other, places.get(name).row + 1));
      }
    }
  }
  let y = 16;
  for (const [number, row] of rows.entries()) {
    let x = -row.reduce((sum, at) => sum + at.room, 0) / 2;
    for (const at of row) {
      Object.assign(at, { x: x + at.room / 2, y });
      x += at.room;
    }
    const labelled = edges.filter(({ from, to, label }) => label && Math.min(places.get(from).row, places.get(to).row) === number);
    y += 48 + 16 * Math.min(labelled.length, 4);
  }
  return places;
}

// Returns the points of a cubic curve. `bend` keeps apart the edges between the same two nodes.
function curve(from, to, bend) {
  const side = (at, other) => at.x + Math.max(-at.width / 3, Math.min(at.width / 3, (other.x - at.x) / 6));
  if (from.row === to.row) {
    const [start, end] = from === to ? [from.x - 6, from.x + 6] : [side(from, to), side(to, from)];
    const low = from.y + 38 + Math.abs(bend) / 3;
    const wide = from === to ? 24 : 0;
    return [[start, from.y + from.half], [start - wide, low], [end + wide, low], [end, to.y + to.half]];
  }
  const down = Math.sign(to.y - from.y);
  const [[x0, y0], [x1, y1]] = [[side(from, to), from.y + down * from.half], [side(to, from), to.y - down * to.half]];
  return [[x0, y0], [(2 * x0 + x1) / 3 + bend, (2 * y0 + y1) / 3], [(x0 + 2 * x1) / 3 + bend, (y0 + 2 * y1) / 3], [x1, y1]];
}

function pointOn(points, t) {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  return [0, 1].map((axis) => points.reduce((sum, point, i) => sum + weights[i] * point[axis], 0));
}

// Returns the place on or beside the curve that covers the least of what is drawn already.
function labelPlace(points, text, taken) {
  const width = text.length * LETTER * 0.9;
  const covered = (one) => taken.filter((other) => other.width).reduce((sum, other) => sum +
    Math.max(0, (one.width + other.width) / 2 + 4 - Math.abs(one.x - other.x)) * Math.max(0, one.half + other.half - Math.abs(one.y - other.y)), 0);
  const choices = [0, 0.5, -0.5].flatMap((shift) => [0.5, 0.68, 0.32, 0.8, 0.2].map((t) => {
    const [x, y] = pointOn(points, t);
    return { x: x + shift * width, y, width, half: 6 };
  }));
  return choices.reduce((best, one) => (covered(one) < covered(best) ? one : best));
}

function graph(set) {
  const edges = set.members.length > MAX_GRAPH_NODES ? [] : edgesOf(set);
  if (!edges.length) return null;
  const places = layout(edges);
  if (places.size > MAX_GRAPH_NODES) return html("p", { class: "faint" }, "Too large to draw.");
  const taken = [...places.values()];
  const labels = [];
  const ticks = (node, edge) => live(node, () => node.classList.toggle("cut", ticked.has(edge.number)));
  const lines = edges.map((edge) => {
    const twins = edges.filter(({ from, to }) => (from === edge.from && to === edge.to) || (from === edge.to && to === edge.from));
    const points = curve(places.get(edge.from), places.get(edge.to), (twins.indexOf(edge) - (twins.length - 1) / 2) * 70);
    const title = () => svg("title", {}, data.members[edge.number].text);
    const [x, y] = pointOn(points, 0.5);
    const [tipX, tipY] = pointOn(points, 0.96);
    // No label should hide the arrow's tip, and the picture must hold the bend.
    taken.push({ x: tipX, y: tipY, width: 10, half: 5 }, { x, y, width: 0, half: 0 });
    if (edge.label) {
      const text = clipped(edge.label, 40);
      const at = labelPlace(points, text, taken);
      taken.push(at);
      labels.push(ticks(svg("text", { x: at.x, y: at.y, class: "edge " + edge.kind }, title(), text), edge));
    }
    const directed = edge.kind === "" || edge.kind === "not";
    return ticks(svg("path", {
      d: `M${points[0]} C${points.slice(1).join(" ")}`, class: edge.kind, "marker-end": directed ? "url(#arrow)" : "none",
    }, title()), edge);
  });
  const boxes = [...places].map(([name, at], i) => svg("g", {}, svg("title", {}, shown(name) || "something without a name"),
    svg("rect", { x: at.x - at.width / 2, y: at.y - at.half, width: at.width, height: 2 * at.half, rx: at.text ? 5 : 7, class: i ? "" : "start" }),
    svg("text", { x: at.x, y: at.y }, at.text)));
  const left = Math.min(...taken.map((at) => at.x - at.width / 2)) - 8;
  const width = Math.max(...taken.map((at) => at.x + at.width / 2)) + 8 - left;
  const height = Math.max(...taken.map((at) => at.y + at.half)) + 6;
  const arrow = svg("marker", { id: "arrow", viewBox: "0 0 8 8", refX: 8, refY: 4, markerWidth: 6, markerHeight: 6, orient: "auto" },
    svg("path", { d: "M0,0 8,4 0,8z" }));
  return html("div", { class: "graph" },
    svg("svg", { width, height, viewBox: `${left} 0 ${width} ${height}`, role: "img", "aria-label": `The ${data.noun} above as a graph` },
      arrow, lines, boxes, labels));
}
