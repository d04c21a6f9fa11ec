// A part of the page that calls the API, and shows its progress, its refusal or its result, and the curl call.

import { asCurl, Problem, send } from "./api.js";
import { button, element } from "./dom.js";

export class Panel {
  #latest = 0;

  constructor(id, callTitle = "The same with curl") {
    this.callTitle = callTitle;
    const root = document.getElementById(id);
    const part = (selector) => root.querySelector(`:scope > ${selector}`);
    [this.form, this.status, this.result, this.call] = ["form", ".status", ".result", ".call"].map(part);
    this.status.role = "status";
  }

  onSubmit(action) {
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      action();
    });
  }

  clear() {
    this.#latest += 1;
    for (const part of [this.status, this.result, this.call]) part.replaceChildren();
    for (const field of this.form?.elements ?? []) field.ariaInvalid = null;
  }

  // `build` gets a function that sends a call and shows it, and returns the result's nodes.
  // The former result goes at once, so that it is never taken for that of new input.
  async run(build) {
    this.clear();
    const turn = this.#latest;
    const calls = [];
    const progress = (share) => turn === this.#latest && this.#showProgress(share);
    progress(1);
    let nodes = [];
    let failure;
    try {
      nodes = await build((call) => {
        calls.push(call);
        return send(call, call.form && progress);
      });
    } catch (error) {
      failure = error;
    }
    if (turn !== this.#latest) return;
    this.status.replaceChildren();
    this.result.replaceChildren(element("div", {}, nodes));
    if (calls.length) this.#showCalls(calls);
    if (failure) this.#showFailure(failure);
  }

  downloadButton(text, call, accept, fileName) {
    return button(text, async () => {
      this.#showProgress(1);
      try {
        const href = URL.createObjectURL(await send({ ...call, accept }));
        element("a", { href, download: fileName }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
        this.status.replaceChildren();
      } catch (error) {
        this.#showFailure(error);
      }
    });
  }

  #showProgress(share) {
    const bar = element("progress", share < 1 ? { value: share } : {});
    this.status.replaceChildren(element("p", { class: "muted" }, bar, share < 1 ? "Uploading…" : "Working…"));
  }

  #showCalls(calls) {
    const text = calls.map(asCurl).join("\n");
    const copy = navigator.clipboard && button("Copy", () => navigator.clipboard.writeText(text), { class: "link" });
    const summary = element("summary", {}, this.callTitle);
    this.call.replaceChildren(element("details", { open: "" }, summary, element("pre", {}, text), copy));
  }

  #showFailure(error) {
    const faults = error instanceof Problem ? error.errors : [{ pointer: "", detail: `The page failed: ${error}` }];
    const lines = faults.map(({ pointer, detail }) => {
      const field = this.form?.elements.namedItem(pointer.split("/")[1] ?? "");
      if (field) field.ariaInvalid = "true";
      field?.closest("details")?.setAttribute("open", "");
      return element("p", {}, pointer && element("strong", {}, `${pointer.slice(1)}: `), detail);
    });
    const toKey = error.status === 401 && button("Enter a key", () => document.getElementById("key").focus());
    this.status.replaceChildren(element("div", { class: "problem", role: "alert" }, lines, toKey));
  }
}
