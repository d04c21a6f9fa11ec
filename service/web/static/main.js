// Shows the view that the address names, and keeps the key.

import { setUpAnalysis } from "./analysis.js";
import { setKey, storedKey } from "./api.js";
import { setUpCalibration } from "./calibration.js";
import { setUpCatalog } from "./catalog.js";

const views = [...document.querySelectorAll(".view")];

function showView() {
  const shown = views.find((view) => `#${view.id}` === location.hash) ?? views[0];
  for (const view of views) view.hidden = view !== shown;
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.hash === `#${shown.id}` ? "page" : null;
}

const key = document.getElementById("key");
key.value = storedKey();
const reloaders = [setUpCatalog(), setUpAnalysis()];
setUpCalibration();
key.form.addEventListener("submit", (event) => {
  event.preventDefault();
  setKey(key.value);
  for (const reload of reloaders) reload();
});
addEventListener("hashchange", showView);
showView();
