const PAGE_SIZE = 50;
const areRepairs = data.noun === "repair";
const ticked = new Set();
const allSets = data.groups.flatMap((group) => group.sets);
data.members.forEach((member, number) => {
  Object.assign(member, { number, sets: 0, groups: new Set() });
  member.words = (member.text + " " + member.source).toLowerCase();
});
for (const group of data.groups) {
  group.words = (group.title + " " + (group.iri ?? "")).toLowerCase();
  for (const set of group.sets) {
    for (const number of set.members) {
      data.members[number].sets++;
      data.members[number].groups.add(group);
    }
  }
}

// A repair needs all its members removed. Any other set is broken by the loss of one.
function isMet(set) {
  return areRepairs ? set.members.every((m) => ticked.has(m)) : set.members.some((m) => ticked.has(m));
}

function stateOfSet(set) {
  if (isMet(set)) return areRepairs ? "carried out" : "broken";
  const done = set.members.filter((m) => ticked.has(m)).length;
  return done ? `${done} of ${set.members.length} ticked` : "";
}

function stateOfSets(sets) {
  const met = sets.filter(isMet).length;
  return met ? `${met} of ${sets.length} ${areRepairs ? "carried out" : "broken"}` : "";
}

// Marks an element as one to bring up to date after each tick.
function live(node, update) {
  node.dataset.live = "";
  node.update = update;
  update(node);
  return node;
}

function state(words) {
  return live(html("span", { class: "state" }), (node) => (node.textContent = words()));
}

function tick(numbers, on) {
  numbers.forEach((number) => (on ? ticked.add(number) : ticked.delete(number)));
  document.querySelectorAll("[data-live]").forEach((node) => node.update(node));
}

function memberLine(number, note = "", depth = 0) {
  const member = data.members[number];
  const box = html("input", { type: "checkbox", change: () => tick([number], box.checked) });
  const line = html("li", {}, html("label", {},
    live(box, () => (box.checked = ticked.has(number))),
    html("span", {}, html("span", { class: "text" }, member.text), " ",
      html("span", { class: "faint" }, note + member.source))));
  line.style.marginLeft = Math.min(depth, 12) * 1.3 + "rem";
  return line;
}

// Shows a long list a page at a time, which keeps thousands of results quick.
function paged(tag, entries, size, draw) {
  const list = html(tag, {});
  const more = html("button", { class: "more", click: () => addPage()?.querySelector("summary, input")?.focus() });
  function addPage() {
    const from = list.children.length;
    list.append(...entries.slice(from, from + size).map((entry, i) => draw(entry, from + i)));
    more.textContent = `Show more (${entries.length - list.children.length} left)`;
    more.hidden = list.children.length === entries.length;
    return list.children[from];
  }
  addPage();
  return [list, more];
}

function setView(set) {
  const size = counted(set.members.length, data.memberNoun);
  return html("div", { class: "set" },
    html("h3", {}, `${capital(data.noun)} ${set.position} · ${size}${set.note && " · " + set.note}`, state(() => stateOfSet(set))),
    html("ul", {}, set.members.map((number, i) => memberLine(number, "", set.depths[i]))),
    graph(set));
}

function groupView({ group, sets }, open) {
  const view = html("details", { toggle: draw },
    html("summary", {}, group.title, " ",
      html("span", { class: "faint" }, counted(group.sets.length, data.noun) + (group.note ? " · " + group.note : "")),
      state(() => stateOfSets(group.sets))));
  function draw() {
    if (view.open && view.children.length === 1) view.append(...paged("div", sets, 10, setView));
  }
  view.open = open;
  draw();
  return view;
}

function results(query) {
  const matches = (words) => words.includes(query);
  const found = data.groups
    .map((group) => ({
      group,
      sets: matches(group.words) ? group.sets : group.sets.filter((set) => set.members.some((m) => matches(data.members[m].words))),
    }))
    .filter(({ sets }) => sets.length)
    .sort((a, b) => matches(b.group.words) - matches(a.group.words));
  if (!found.length) return [html("p", {}, query ? "Nothing matches." : "There is nothing to list.")];
  if (!found[0].group.title) return paged("div", found[0].sets, PAGE_SIZE, setView);
  const sections = { "Root causes": true, "Inherited faults": false, Entailments: undefined };
  let opened = 0;
  return Object.entries(sections).flatMap(([title, root]) => {
    const own = found.filter(({ group }) => group.root === root);
    return own.length ? [html("h2", {}, `${title} (${own.length})`), ...paged("div", own, PAGE_SIZE, (one) => groupView(one, opened++ < 2))] : [];
  });
}

// Which members are in all sets, in some and in none.
function membership(uses) {
  const sets = (data.unused.allListed ? "" : "listed ") + plural(data.noun);
  const some = data.members.filter((member) => member.sets < allSets.length).sort((a, b) => b.sets - a.sets);
  const all = data.members.filter((member) => member.sets === allSets.length);
  const section = (id, title, entries, draw) =>
    entries.length > 0 && html("section", { id }, html("h2", {}, title), paged("ul", entries, 12, draw));
  return [
    section("in-all", `In all ${sets}`, all, (member) => memberLine(member.number)),
    section("in-some", `In some ${sets}`, some, (member) => memberLine(member.number, uses(member))),
    section("in-none", `In none of the ${sets}`, data.unused.names, (name) => html("li", { class: "text" }, name)),
  ];
}

function sidebar() {
  const shared = data.members.filter((member) => member.sets > 1)
    .sort((a, b) => b.groups.size - a.groups.size || b.sets - a.sets);
  const uses = (member) => `in ${counted(member.sets, data.noun)} · `;
  return html("aside", {},
    data.fix?.members.length > 0 && html("section", { id: "fix" },
      html("h2", {}, "Suggested fix"), html("p", {}, data.fix.note),
      paged("ul", data.fix.members, 12, (number) => memberLine(number)),
      html("p", {}, html("button", { id: "apply", click: () => tick(data.fix.members, true) }, "Tick the fix"))),
    data.unused ? membership(uses) : html("section", { id: "shared" },
      html("h2", {}, `Shared ${plural(data.memberNoun)}`),
      shared.length ? paged("ul", shared, 12, (member) => memberLine(member.number, uses(member)))
        : html("p", {}, `None stands in two listed ${plural(data.noun)}.`)));
}

data.groups.forEach((group) => group.sets.forEach((set, i) => (set.position = i + 1)));
const main = html("main", {}, results(""));
const search = html("input", {
  type: "search", id: "search", placeholder: "Search (press /)", "aria-label": "Search",
  input: () => main.replaceChildren(...results(search.value.trim().toLowerCase())),
});
const tally = live(html("span", { id: "tally", role: "status" }), (node) => {
  const effect = areRepairs ? "carries out" : "breaks";
  node.textContent = ticked.size
    ? `Removing ${counted(ticked.size, data.memberNoun)} ${effect} ${allSets.filter(isMet).length} of the ${allSets.length} listed ${plural(data.noun)}.`
    : `Tick ${plural(data.memberNoun)} to see which of the listed ${plural(data.noun)} their removal ${effect}.`;
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== search) {
    event.preventDefault();
    search.select();
    search.focus();
  }
});
document.body.append(
  heading(),
  html("div", { class: "bar" }, search, html("button", { id: "clear", click: () => tick([...ticked], false) }, "Clear ticks"), tally),
  html("div", { class: "columns" }, main, sidebar()));
