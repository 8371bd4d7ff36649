// Shows the model's text beside the results, with the lines of one result, or of all, marked.
const CONTEXT_LINES = 3;
const INSTANCES_SHOWN = 24;

function instancesView(places) {
  const chip = (place) => live(html("li", {}, place.indices),
    (node) => node.classList.toggle("cut", ticked.has(place.member)));
  const rest = places.length - INSTANCES_SHOWN;
  return html("ul", { class: "chips instances", "aria-label": "Instances" },
    places.slice(0, INSTANCES_SHOWN).map(chip), rest > 0 && html("li", {}, `and ${rest} more`));
}

function lineView([number, text], places = []) {
  const row = html("div", { class: "line", "data-line": number },
    html("span", { class: "number" }, String(number)), html(places.length ? "mark" : "code", {}, text || " "));
  if (!places.length) return row;
  live(row, (node) => node.classList.toggle("cut", places.every((place) => ticked.has(place.member))));
  const ending = places.filter((place) => place.to === number && place.indices);
  return [row, ending.length > 0 && instancesView(ending)];
}

function foldView(lines) {
  const fold = html("button", { class: "fold", click: () => fold.replaceWith(...lines.map((line) => lineView(line))) },
    `Show lines ${lines[0][0]} to ${lines.at(-1)[0]}`);
  return fold;
}

function fileView(file, members) {
  const blamed = new Map();
  const lastLine = file.lines.at(-1)[0];
  for (const place of file.places.filter((one) => members.has(one.member))) {
    for (let line = place.from; line <= Math.min(place.to, lastLine); line++) {
      (blamed.get(line) ?? blamed.set(line, []).get(line)).push(place);
    }
  }
  if (!blamed.size) return null;
  const isNear = (number) => Array.from({ length: 2 * CONTEXT_LINES + 1 }).some((_, i) => blamed.has(number + i - CONTEXT_LINES));
  const rows = [];
  let far = [];
  const flush = () => {
    rows.push(far.length > 2 * CONTEXT_LINES ? foldView(far) : far.map((line) => lineView(line)));
    far = [];
  };
  for (const line of file.lines) {
    if (isNear(line[0])) {
      flush();
      rows.push(lineView(line, blamed.get(line[0])));
    } else far.push(line);
  }
  flush();
  return [html("h3", {}, file.name), html("div", { class: "listing" }, rows)];
}

function sourceView() {
  const choices = allSets.slice(0, 1000).map((set) => [`${capital(data.noun)} ${set.position}`, set.members]);
  if (allSets.length > 1) choices.push([`All ${plural(data.noun)}`, allSets.flatMap((set) => set.members)]);
  if (data.fix?.members.length) choices.push(["Suggested fix", data.fix.members]);
  const files = html("div", {});
  const draw = (choice) => {
    const members = new Set(choices[choice][1]);
    files.replaceChildren(html("div", {}, data.files.map((file) => fileView(file, members))));
  };
  const select = html("select", { id: "marked", "aria-label": "What to mark", change: () => draw(select.selectedIndex) },
    choices.map(([name]) => html("option", {}, name)));
  draw(0);
  return html("section", { id: "source" }, html("h2", {}, "Source ", choices.length > 1 && select), files);
}

document.querySelector(".columns").classList.add("with-source");
main.before(sourceView());
