// Reads a pasted calibration table. What could be read in two ways is refused.

import { Problem } from "./api.js";

const HEADINGS = {
  response: /response|area|height|signal|^y$/i,
  amount: /amount|conc|quantity|mass|\bpp[mbt]\b|\b[mµμun]?(g|mol)\b|^x$/i,
  name: /name|sample|label|^id$/i,
};
const ASK_FOR_HEADINGS = "Head the columns Name (optional), Amount and Response, and leave out any others.";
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
  const outsideQuotes = new RegExp(`${separator}(?=(?:[^"]*"[^"]*")*[^"]*$)`);
  const cellsOf = (line) => (separator ? line.split(outsideQuotes) : line.trim().split(/\s+/));
  const rows = lines
    .map((line, at) => ({ line: at + 1, cells: cellsOf(line).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")) }))
    .filter((row) => row.cells.some(Boolean));
  const tooLong = !separator && rows.find((row) => row.cells.length > 2);
  if (tooLong) refuse("Spaces can part only two columns. Use tabs, semicolons or commas.", tooLong);
  const isUsed = (_, at) => rows.some((row) => row.cells[at]);
  return rows.map((row) => ({ ...row, cells: row.cells.filter(isUsed) }));
}

// Takes the heading row, if there is one, off the rows. A role is inferred only where no other is possible.
function takeRoles(rows) {
  const [first] = rows;
  const count = first.cells.length;
  const usual = { 2: ["amount", "response"], 3: ["name", "amount", "response"] }[count];
  if (!usual) refuse(`There must be two or three columns, not ${count}. ${ASK_FOR_HEADINGS}`, first);
  const hasHeading = !first.cells.some((cell) => /^[+-]?[.,]?\d/.test(cell));
  if (hasHeading) rows.shift();
  const holdsNames = (at) => rows.every(({ cells }) => !NUMBER.test(cells[at]));
  if (!hasHeading) {
    if (count === 3 && !holdsNames(0)) refuse(`The first of three columns holds numbers. ${ASK_FOR_HEADINGS}`, first);
    return usual;
  }
  const named = first.cells.map((cell) => Object.keys(HEADINGS).find((role) => HEADINGS[role].test(cell)));
  const known = named.map((role, at) => (count === 3 && holdsNames(at) ? "name" : role));
  const left = usual.filter((role) => !known.includes(role));
  if (left.length > 1 || left.includes("name")) refuse(ASK_FOR_HEADINGS, first);
  const roles = known.map((role) => role ?? left[0]);
  if (!usual.every((role) => roles.includes(role))) refuse(ASK_FOR_HEADINGS, first);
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
    if (row.name === "" && !row.amount) refuse("Give a standard's amount or a sample's name in every row.", row);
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
