// Reads a pasted calibration table. What could be read in two ways is refused.

import { Problem } from "./api.js";

const HEADINGS = {
  amount: /^(amount|conc|mass|quantity|x$)/i,
  response: /^(response|(peak )?(area|height)|signal|y$)/i,
  name: /^(name|sample|id$|label)/i,
};
const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function refuse(detail, row) {
  throw new Problem(detail, [{ pointer: "/table", detail: row ? `Line ${row.line}: ${detail}` : detail }]);
}

// Null for spaces.
function separatorOf(lines) {
  const sure = ["\t", ";"].find((each) => lines.some((line) => line.includes(each)));
  const hasSpaces = (line) => /[^\s,] +[^\s,]/.test(line) || !line.trim();
  return sure ?? (lines.every(hasSpaces) && !lines.some((line) => /,\s|,,|,.*,.*,/.test(line)) ? null : ",");
}

function rowsOf(text) {
  const lines = text.split(/\r\n?|\n/);
  const separator = separatorOf(lines);
  const cellsOf = (line) => (separator ? line.split(separator) : line.trim().split(/\s+/));
  return lines
    .map((line, at) => ({ line: at + 1, cells: cellsOf(line).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")) }))
    .filter((row) => row.cells.some(Boolean));
}

// Takes the heading row, if there is one, off the rows.
function takeRoles(rows) {
  const [{ cells }] = rows;
  const usual = { 2: ["amount", "response"], 3: ["name", "amount", "response"] }[cells.length];
  if (!usual) refuse(`There must be two or three columns, not ${cells.length}: name (optional), amount and response.`, rows[0]);
  if (cells.some((cell) => NUMBER.test(cell))) return usual;
  const heading = rows.shift();
  const named = cells.map((cell) => Object.keys(HEADINGS).find((role) => HEADINGS[role].test(cell)));
  const unnamed = usual.filter((role) => !named.includes(role));
  const roles = named.map((role) => role ?? unnamed.shift());
  if (!usual.every((role) => roles.includes(role))) refuse("Head the columns Name, Amount and Response.", heading);
  return roles;
}

// In a column such as 850, 1.700, 3.400, the point is as likely to mark thousands.
function checkPoints(rows, role) {
  const texts = rows.map((row) => row[role]).filter(Boolean);
  const withPoint = texts.filter((text) => text.includes("."));
  const mayBeThousands = withPoint.every((text) => MAY_BE_THOUSANDS.test(text.replace(".", ",")));
  if (withPoint.length && mayBeThousands && texts.some((text) => /^\d{2,3}$/.test(text)) && !texts.some((text) => /^\d{4}/.test(text))) {
    refuse(`The point in ${withPoint[0]} may mark decimals or thousands. Write ${withPoint[0]}0 for decimals, or no mark.`);
  }
}

function checkDecimalMarks(texts) {
  const withComma = texts.filter((text) => text.includes(","));
  if (withComma.length && texts.some((text) => text.includes("."))) {
    refuse(`Some numbers have a point and some, like ${withComma[0]}, a comma. Remove the thousands marks.`);
  }
  if (withComma.length && withComma.every((text) => MAY_BE_THOUSANDS.test(text))) {
    refuse(`The comma in ${withComma[0]} may mark decimals or thousands. Write a decimal point, or no mark.`);
  }
}

export function readCalibrationTable(text) {
  const rows = rowsOf(text);
  if (!rows.length) refuse("The table is empty.");
  const roles = takeRoles(rows);
  for (const row of rows) {
    if (row.cells.length !== roles.length) refuse(`There are ${row.cells.length} cells, not ${roles.length}.`, row);
    roles.forEach((role, at) => (row[role] = row.cells[at]));
    for (const cell of row.amount ? [row.amount, row.response] : [row.response]) {
      if (!NUMBER.test(cell)) refuse(cell ? `“${cell}” is not a plain number.` : "The response is missing.", row);
    }
  }
  checkDecimalMarks(rows.flatMap((row) => [row.amount, row.response]));
  for (const role of ["amount", "response"]) checkPoints(rows, role);
  const number = (cell) => Number(cell.replace(",", "."));
  const standards = rows.filter((row) => row.amount);
  const samples = Map.groupBy(rows.filter((row) => !row.amount), (row) => row.name || `line ${row.line}`);
  return {
    amounts: standards.map((row) => number(row.amount)),
    responses: standards.map((row) => number(row.response)),
    samples: [...samples].map(([id, readings]) => ({ id, responses: readings.map((row) => number(row.response)) })),
  };
}
