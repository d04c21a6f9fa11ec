// From a pasted table to a curve and amounts.

import { send } from "./api.js";
import { element, figures, fixed, flag, note, numberColumn, table, textColumn, warningList } from "./dom.js";
import { Panel } from "./panel.js";
import { readCalibrationTable } from "./pasted_table.js";

const EXAMPLE = [
  ["Name", "Amount", "Response"],
  ["Standard 1", 10, 21.2],
  ["Standard 2", 20, 44.6],
  ["Standard 3", 30, 61.8],
  ["Standard 4", 40, 78],
  ["Standard 5", 50, 105.2],
  ["Sample A", "", 55],
  ["Sample A", "", 56.4],
  ["Sample B", "", 112],
];

const panel = new Panel("calibrate");
const fields = panel.form.elements;

function calibrate() {
  panel.run(async (call) => {
    const json = { ...readCalibrationTable(fields.table.value), model: fields.model.value, weighting: fields.weighting.value };
    if (fields.limits.value) json.detection_limits = { method: fields.limits.value };
    const calibration = { path: "v1/quantitation/calibration", json };
    const [answer, plot] = await Promise.all([call(calibration), send({ ...calibration, accept: "image/svg+xml" })]);
    const image = element("img", { src: URL.createObjectURL(plot), alt: "The calibration curve, its bands and its residuals" });
    const downloads = [
      answer.samples.length > 0 && panel.downloadButton("Download CSV", calibration, "text/csv", "amounts.csv"),
      panel.downloadButton("Download plot", calibration, "image/svg+xml", "calibration.svg"),
    ];
    return [
      warningList(answer.warnings),
      element(
        "div",
        { class: "columns" },
        element("div", {}, element("div", { class: "plot", tabindex: 0 }, image), element("div", { class: "actions" }, downloads)),
        element("div", {}, amounts(answer), standards(answer)),
      ),
    ];
  });
}

function amounts({ samples, detection_limits: limits }) {
  const columns = [
    textColumn("Sample", (sample) => sample.id),
    numberColumn("Amount", (sample) => figures(sample.amount)),
    numberColumn("95 % interval", (sample) => sample.interval?.map((end) => figures(end, 4)).join(" to ") ?? "–"),
    textColumn("Status", (sample) => flag(sample.status)),
  ];
  const named = ["decision", "detection", "quantitation"].filter((name) => limits?.[`${name}_limit`]);
  return [
    element("h3", {}, "Amounts"),
    samples.length ? table("Amounts", columns, samples) : note("To read a sample off the curve, add a row with no amount."),
    limits && note(`Limits by ${limits.method}: `, named.map((name) => `${name} ${figures(limits[`${name}_limit`], 3)}`).join(", "), "."),
  ];
}

function standards({ levels, comparison }) {
  const columns = [
    numberColumn("Amount", (level) => String(level.amount)),
    numberColumn("Response", (level) => String(level.response)),
    numberColumn("Read back", (level) => figures(level.read_back)),
    numberColumn("Error %", (level) => fixed(level.relative_error_percent, 1)),
  ];
  return [
    element("h3", {}, "Standards, as read"),
    table("Standards", columns, levels),
    comparison && note(`Recommended: model ${comparison.model}, weighting ${comparison.weighting}. ${comparison.reason}`),
  ];
}

export function setUpCalibration() {
  panel.onSubmit(calibrate);
  fields.table.addEventListener("input", () => panel.clear());
  for (const select of panel.form.querySelectorAll("select")) {
    select.addEventListener("change", () => fields.table.value && calibrate());
  }
  fields.example.addEventListener("click", () => {
    panel.form.reset();
    fields.table.value = EXAMPLE.map((row) => row.join("\t")).join("\n");
    calibrate();
  });
}
