// Builds elements. Text only ever enters the page as text nodes, never as markup.

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child || child === 0) node.append(child);
  return node;
}

export const element = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

export const shape = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (text, onclick, attributes = {}) =>
  element("button", { type: "button", onclick, ...attributes }, text);

export const note = (...text) => element("p", { class: "muted" }, text);

export const flag = (word) =>
  word && element("span", { class: word === "ok" ? "flag ok" : "flag" }, word.replaceAll("_", " "));

export const fixed = (value, decimals) => value?.toFixed(decimals) ?? "–";

export function figures(value, count = 5) {
  if (value === null || value === undefined) return "–";
  return Math.abs(value) >= 10 ** count && Math.abs(value) < 1e15 ? value.toFixed(0) : value.toPrecision(count);
}

export const textColumn = (heading, cell) => ({ heading, cell, attributes: {} });
export const numberColumn = (heading, cell) => ({ heading, cell, attributes: { class: "number" } });

export function table(label, columns, rows) {
  const shown = columns.filter(Boolean);
  const headings = shown.map((column) => element("th", { scope: "col", ...column.attributes }, column.heading));
  const cells = (row) => shown.map((column) => element("td", column.attributes, column.cell(row)));
  return element(
    "div",
    { class: "table", role: "region", "aria-label": label, tabindex: 0 },
    element(
      "table",
      {},
      element("thead", {}, element("tr", {}, headings)),
      element("tbody", {}, rows.map((row) => element("tr", {}, cells(row)))),
    ),
  );
}

export const warningList = (warnings) =>
  warnings.length > 0 && element("ul", { class: "warnings" }, warnings.map((each) => element("li", {}, each.message)));
