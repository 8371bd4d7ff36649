"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
document.title = data.title + " · Wherefore";

// Children that are strings become text nodes: nothing from the input is ever parsed as markup.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function plural(noun) {
  return noun.endsWith("is") ? noun.slice(0, -2) + "es" : noun + "s";
}

function counted(count, noun) {
  return count + " " + (count === 1 ? noun : plural(noun));
}

function capital(text) {
  return text[0].toUpperCase() + text.slice(1);
}

function heading() {
  return html("header", {}, html("h1", {}, data.title), html("p", { class: data.status }, data.verdict));
}
