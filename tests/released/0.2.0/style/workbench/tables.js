// The case's sheets as tables of inputs, with each problem at its cell.
import { $, change, element } from "./server.js";

const SPARE_ROWS = 3, WIDEST = 34;
let draft = null, shown = 0, shape = "", at = { row: 0, column: 0 };

const cell = (row, column) => $("#sheet tbody")?.rows[row]?.cells[column + 1]?.firstChild;
const letters = (n) => (n >= 26 ? letters(Math.floor(n / 26) - 1) : "") + String.fromCharCode(65 + (n % 26));
const isHere = (note, row, column) => note.sheet === shown && note.row === row && (note.column ?? column) === column;
const edit = (fields) => change("edit", { sheet: shown, ...fields });

export function showTables(next) {
  draft = next;
  shown = Math.min(shown, draft.sheets.length - 1);
  const tabs = draft.sheets.map((sheet, index) => {
    const className = draft.problems.some((problem) => problem.sheet === index) ? "faulty" : "";
    const tab = element("button", { className, ariaCurrent: index === shown }, sheet.name);
    tab.hidden = sheet.hidden;
    tab.onclick = () => goTo({ sheet: index });
    return tab;
  });
  $("#sheets").replaceChildren(...tabs);
  const offered = draft.addable.map((name) => element("option", {}, name));
  $("#add-table").replaceChildren(element("option", { value: "" }, "Add a table"), ...offered);
  $("#add-table").hidden = !offered.length;
  drawSheet(draft.sheets[shown]);
  list($("#problems"), draft.problems);
  list($("#notices ul"), draft.notices);
  $("#notices").hidden = !draft.notices.length;
  $("#notices summary").textContent = `Remarks on how the tables were read: ${draft.notices.length}`;
  const kept = [...draft.kept, ...(draft.sheets[shown].more ? ["the further rows of this table"] : [])];
  $("#kept").textContent = kept.length ? `Kept whole, though not shown: ${kept.join(", ")}.` : "";
  showHint();
}

export function showFirstProblem() {
  shown = 0;
  goTo(draft.problems.find((problem) => problem.sheet !== undefined)
    ?? { sheet: Math.max(draft.sheets.findIndex((sheet) => sheet.name === "streams"), 0) });
}

function list(parent, notes) {
  parent.replaceChildren(...notes.map((note) => {
    const button = element("button", { onclick: () => goTo(note) }, `${note.place}: ${note.text}`);
    return element("li", {}, button);
  }));
}

function goTo({ sheet, row = 0, column }) {
  if (sheet === undefined) return;
  shown = sheet;
  showTables(draft);
  cell(row, column ?? 0)?.focus();
}

// Inputs are made anew only when the table's size changes, so that typing is not disturbed.
function drawSheet({ rows }) {
  const height = rows.length + SPARE_ROWS, width = Math.max(...rows.map((row) => row.length), 0) + 1;
  if (shape !== (shape = `${shown} ${height} ${width}`)) {
    const active = document.activeElement.closest("#sheet input");
    const typed = active?.sheet === shown && active.value !== active.defaultValue ? active.value : null;
    $("#sheet").replaceChildren(blankTable(height, width));
    if (active?.sheet === shown) cell(at.row, at.column)?.focus();
    if (typed !== null && cell(at.row, at.column)) cell(at.row, at.column).value = typed;
  }
  const widths = Array.from({ length: width }, (_, column) =>
    Math.min(Math.max(6, ...rows.map((row) => (row[column] ?? "").length + 2)), WIDEST));
  for (const input of document.querySelectorAll("#sheet input")) {
    const { row, column } = input, text = rows[row]?.[column] ?? "";
    const isTyping = input === document.activeElement && input.value !== input.defaultValue;
    input.defaultValue = text;
    if (!isTyping && input.value !== text) input.value = text;
    input.style.setProperty("--width", widths[column]);
    input.ariaLabel = `${letters(column)}${row + 1} ${rows[0]?.[column] ?? ""}`.trim();
    input.ariaInvalid = draft.problems.some((note) => isHere(note, row, column));
    input.className = draft.notices.some((note) => note.column != null && isHere(note, row, column)) ? "noticed" : "";
  }
}

function blankTable(height, width) {
  const columns = [...Array(width).keys()];
  const head = element("tr", {}, element("th"), ...columns.map((n) => element("th", {}, letters(n))));
  const body = Array.from({ length: height }, (_, row) => element("tr", {}, element("th", {}, row + 1),
    ...columns.map((column) => element("td", {}, element("input", { row, column, sheet: shown, tabIndex: -1, spellcheck: false })))));
  body[0].cells[1].firstChild.tabIndex = 0;
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
}

function showHint() {
  const { rows, hints } = draft.sheets[shown];
  const note = [...draft.problems, ...draft.notices].find((each) => isHere(each, at.row, at.column));
  const hint = hints[rows[at.row]?.[0]] ?? hints[(rows[0]?.[at.column] ?? "").split(" [")[0]];
  $("#hint").textContent = note?.text ?? hint ?? "Write a unit in a cell or in its header. Escape leaves the table.";
  $("#hint").classList.toggle("faulty", draft.problems.includes(note));
}

function commit(input) {
  if (input.value === input.defaultValue) return;
  input.defaultValue = input.value;
  edit({ action: "cells", sheet: input.sheet, cells: [[input.row, input.column, input.value]] });
}

// A spreadsheet copies cells apart by tabs, and quotes one that holds a tab or a new line.
function pastedCells(text) {
  const cells = [];
  let row = at.row, column = at.column;
  const pattern = /(?:"((?:[^"]|"")*[\t\n](?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r?\n|\r)/gy;
  for (const [, quoted, plain, end] of (text.replace(/\r?\n$/, "") + "\n").matchAll(pattern)) {
    cells.push([row, column, quoted?.replaceAll('""', '"') ?? plain]);
    [row, column] = end === "\t" ? [row, column + 1] : [row + 1, at.column];
  }
  return cells;
}

const sheet = $("#sheet");
sheet.addEventListener("focusin", ({ target }) => {
  if (!target.matches("input")) return;
  at = { row: target.row, column: target.column };
  target.select();
  showHint();
});
sheet.addEventListener("focusout", ({ target }) => target.isConnected && target.matches("input") && commit(target));
sheet.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\n]/.test(text)) return;
  event.preventDefault();
  event.target.value = event.target.defaultValue;
  edit({ action: "cells", cells: pastedCells(text) });
});
sheet.addEventListener("keydown", (event) => {
  const input = event.target, back = event.shiftKey ? -1 : 1;
  if (!input.matches("input")) return;
  if (event.key === "Escape") {
    input.value = input.defaultValue;
    $("#insert-row").focus();
  }
  const move = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [back, 0], Tab: [0, back] }[event.key];
  const next = move && cell(input.row + move[0], input.column + move[1]);
  if (move) commit(input);
  if (next instanceof HTMLInputElement) {
    event.preventDefault();
    next.focus();
  }
});
for (const action of ["insert", "delete"]) {
  $(`#${action}-row`).onclick = async () => {
    await edit({ action, row: at.row });
    cell(at.row, at.column)?.focus();
  };
}
$("#add-table").onchange = async ({ target }) => {
  if (await change("edit", { action: "table", name: target.value })) goTo({ sheet: draft.sheets.length - 1 });
};
