function axiomList(axioms) {
  return html("ul", {}, axioms.map((axiom) => html("li", {},
    axiom.added && html("b", { class: "holds" }, "+ "), axiom.text, " ", html("span", { class: "faint" }, axiom.source))));
}

// What holds is folded, so that the way to the missing links stands out.
function partView(part) {
  const title = [html("b", { class: part.state }, part.state), " ", part.claim];
  if (!part.axioms.length && !part.routes.length) return html("p", { class: "part" }, title);
  const view = html("details", { class: "part" }, html("summary", {}, title),
    part.axioms.length > 0 && [html("h3", {}, "because"), axiomList(part.axioms)],
    part.routes.map((route) => [html("h3", {}, route.words), axiomList(route.axioms), route.parts.map(partView)]));
  view.open = part.state !== "holds" || part === data.whole;
  return view;
}

function section(id, title, sets) {
  return sets.length > 0 && html("section", { id }, html("h2", {}, title),
    sets.map((set) => html("div", { class: "set" }, html("h3", {}, set.title), axiomList(set.axioms))));
}

document.body.append(heading(), html("main", {},
  data.question && html("h2", {}, `Why not ${data.question}?`),
  data.whole && partView(data.whole),
  section("additions", `What to add (${data.additions.length})`, data.additions),
  section("obstacles", "Ruled out", data.obstacles)));
