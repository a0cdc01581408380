// Runs named LAMBDAs in IronCalc: node evaluate.mjs JOBS.json RESULTS.json
// A job is {names: [{name, formula}], call, rows}; each row holds the texts of one call's cells.
// Its result is {single, spilled}: a call for each row, and one call on the whole columns.
import { readFileSync, writeFileSync } from "node:fs";
import { Model, columnNameFromNumber, initSync } from "@ironcalc/wasm";

const wasm = new URL("node_modules/@ironcalc/wasm/wasm_bg.wasm", import.meta.url);
initSync({ module: readFileSync(wasm) });

function run({ names, call, rows }) {
  const model = new Model("check", "en", "UTC", "en");
  model.pauseEvaluation();
  for (const { name, formula } of names) {
    model.newDefinedName(name, null, formula);
  }
  const columns = rows[0].map((_, i) => columnNameFromNumber(i + 1));
  const single = columns.length + 1;
  const spilled = single + 1;
  // Joined to an empty text, a number is shown with all its digits.
  const formula = (cells) => `=${call}(${columns.map(cells).join(",")})&""`;
  rows.forEach((cells, i) => {
    cells.forEach((text, j) => text !== "" && model.setUserInput(0, i + 1, j + 1, text));
    model.setUserInput(0, i + 1, single, formula((column) => `${column}${i + 1}`));
  });
  model.setUserInput(0, 1, spilled, formula((column) => `${column}1:${column}${rows.length}`));
  model.resumeEvaluation();
  model.evaluate();
  const read = (column) => rows.map((_, i) => model.getFormattedCellValue(0, i + 1, column));
  const result = { single: read(single), spilled: read(spilled) };
  model.free();
  return result;
}

const [jobs, results] = process.argv.slice(2);
writeFileSync(results, JSON.stringify(JSON.parse(readFileSync(jobs, "utf8")).map(run)));
