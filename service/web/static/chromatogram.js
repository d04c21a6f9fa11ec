// A chromatogram that zooms by mouse, touch or keyboard. It is drawn here so that zooming needs no upload.

import { button, element, note, shape } from "./dom.js";

const LEFT = 66, RIGHT = 14, TOP = 186, BOTTOM = 456, HEIGHT = 500;
const LABEL_PITCH = 14, LONGEST_NAME = 18, MOST_ZOOM = 20_000;

function firstAtOrAfter(times, time) {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

// The lowest and the highest point in each column of time, so that no peak is lost.
function thinned({ times, values }, start, end, columnWidth) {
  const points = [];
  const last = Math.min(firstAtOrAfter(times, end), times.length - 1);
  for (let at = Math.max(firstAtOrAfter(times, start) - 1, 0); at <= last; ) {
    let [lowest, highest] = [at, at];
    for (const columnEnd = times[at] + columnWidth; at <= last && times[at] <= columnEnd; at++) {
      if (values[at] < values[lowest]) lowest = at;
      if (values[at] > values[highest]) highest = at;
    }
    for (const kept of new Set([Math.min(lowest, highest), Math.max(lowest, highest)])) points.push([times[kept], values[kept]]);
  }
  return points;
}

function ticks(low, high, most) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = [1, 2, 5, 10].map((each) => each * power).find((each) => (high - low) / each <= most);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => Number(((first + at) * step).toPrecision(10)));
}

const tickText = (value) => (Math.abs(value) >= 1e6 ? value.toExponential().replace("+", "") : String(value));

// A level to cut at, where a solvent peak or two would flatten more peaks than that.
function ceilingOf(trace, peaks) {
  const heights = peaks.map((peak) => peak.height).filter((height) => height > 0).sort((a, b) => b - a);
  const giants = [3, 2, 1].find((count) => heights.length > 2 * count && heights[count - 1] > 10 * heights[count]);
  return giants && Float64Array.from(trace.values).sort()[trace.values.length >> 1] + 1.25 * heights[giants];
}

function labelOf(peak) {
  const leader = peak.identification !== "no_reference_data" && peak.candidates[0]?.compound.name;
  const name = peak.name || leader || "";
  const short = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
  const doubt = peak.name || !name ? "" : peak.identification === "ok" ? "?" : "??";
  return `${peak.index === null ? "" : Math.round(peak.index)} ${short}${doubt}`.trim();
}

export class Chromatogram {
  // Without a trace, the peaks of the table are drawn as sticks.
  constructor(trace, { peaks, ladder, time_unit }, signalUnit) {
    Object.assign(this, { trace, peaks, ladder, timeUnit: time_unit, gain: 1 });
    this.ceiling = trace && ceilingOf(trace, peaks);
    const size = ["area", "height"].find((name) => peaks.every((peak) => peak[name] !== null));
    this.sizeOf = (peak) => peak[size] ?? 1;
    this.valueTitle = trace ? `Signal (${signalUnit ?? "detector units"})` : `Peak ${size ?? "positions"}`;
    const times = trace?.times ?? [...peaks, ...ladder].map((each) => each.retention_time).sort((a, b) => a - b);
    const margin = trace ? 0 : 0.04 * (times.at(-1) - times[0]);
    this.whole = this.view = [times[0] - margin, times.at(-1) + margin];
    this.svg = shape("svg", { class: "chromatogram", height: HEIGHT, tabindex: 0, role: "img" });
    this.#listen();
    const actions = [
      button("Zoom in", () => this.#zoom(0.5)),
      button("Zoom out", () => this.#zoom(2)),
      button("Taller", () => this.#amplify(2)),
      button("Lower", () => this.#amplify(0.5)),
      button("Show all", () => this.#reset()),
    ];
    const help = note(
      "Drag across a stretch to zoom. Keys: + and − zoom, ← and → move, ↑ and ↓ scale, 0 shows all. ",
      "Labels give the index and the leading candidate; ?? means that others fit about as well.",
      this.ceiling && " The tallest peaks run off the scale; Lower shows them whole.",
    );
    this.node = element("div", {}, element("div", { class: "actions" }, actions), this.svg, help);
    new ResizeObserver(() => this.#draw()).observe(this.svg);
  }

  showPeak(peak) {
    const half = 2 * (peak.end_time - peak.start_time) || (this.whole[1] - this.whole[0]) / 50;
    this.gain = 1;
    this.#show(peak.retention_time - half, peak.retention_time + half);
    this.svg.focus();
  }

  #listen() {
    const keys = {
      "+": () => this.#zoom(0.5), "=": () => this.#zoom(0.5), "-": () => this.#zoom(2), 0: () => this.#reset(),
      ArrowLeft: () => this.#move(-0.2), ArrowRight: () => this.#move(0.2),
      ArrowUp: () => this.#amplify(2), ArrowDown: () => this.#amplify(0.5),
    };
    this.svg.addEventListener("keydown", (event) => {
      if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]();
    });
    const xOf = (event) => event.clientX - this.svg.getBoundingClientRect().left;
    // Only once it has the focus, so that the page still scrolls past it.
    this.svg.addEventListener("wheel", (event) => {
      if (document.activeElement !== this.svg && !event.ctrlKey) return;
      event.preventDefault();
      this.#zoom(event.deltaY < 0 ? 0.8 : 1.25, this.#timeAt(xOf(event)));
    });
    this.svg.addEventListener("dblclick", () => this.#reset());
    let from = null;
    const selection = shape("rect", { class: "selection", y: TOP, height: BOTTOM - TOP });
    this.svg.addEventListener("pointerdown", (event) => {
      from = xOf(event);
      this.svg.setPointerCapture(event.pointerId);
    });
    this.svg.addEventListener("pointermove", (event) => {
      if (from === null) return;
      selection.setAttribute("x", Math.min(from, xOf(event)));
      selection.setAttribute("width", Math.abs(from - xOf(event)));
      this.svg.append(selection);
    });
    for (const name of ["pointerup", "pointercancel"]) {
      this.svg.addEventListener(name, (event) => {
        const ends = [from, xOf(event)].sort((a, b) => a - b);
        if (name === "pointerup" && from !== null && ends[1] - ends[0] > 5) this.#show(...ends.map((x) => this.#timeAt(x)));
        from = null;
        selection.remove();
      });
    }
  }

  get #right() {
    return this.svg.clientWidth - RIGHT;
  }

  #timeAt(x) {
    return this.view[0] + ((x - LEFT) / (this.#right - LEFT)) * (this.view[1] - this.view[0]);
  }

  #show(start, end) {
    const [first, last] = this.whole;
    const width = Math.min(Math.max(end - start, (last - first) / MOST_ZOOM), last - first);
    const from = Math.min(Math.max(start, first), last - width);
    this.view = [from, from + width];
    this.#draw();
  }

  #zoom(factor, centre = (this.view[0] + this.view[1]) / 2) {
    this.#show(...this.view.map((time) => centre + (time - centre) * factor));
  }

  #move(share) {
    this.#show(...this.view.map((time) => time + share * (this.view[1] - this.view[0])));
  }

  #amplify(factor) {
    if (this.gain * factor < 1) this.ceiling = null;
    this.gain = Math.min(Math.max(this.gain * factor, 1), 2 ** 20);
    this.#draw();
  }

  #reset() {
    this.gain = 1;
    this.#show(...this.whole);
  }

  #draw() {
    const [[start, end], right] = [this.view, this.#right];
    if (right <= LEFT) return;
    const column = (end - start) / (right - LEFT) / 2;
    const inView = (each) => start <= each.retention_time && each.retention_time <= end;
    const peaks = this.peaks.filter(inView);
    const points = this.trace && thinned(this.trace, start, end, column);
    const levels = points?.map(([, value]) => value) ?? [0, ...peaks.map(this.sizeOf)];
    const lowest = levels.reduce((a, b) => Math.min(a, b));
    const highest = levels.reduce((a, b) => Math.max(a, b));
    const isCut = this.ceiling && this.ceiling > lowest;
    const span = ((isCut ? Math.min(highest, this.ceiling) : highest) - lowest || 1) / this.gain;
    const [low, high] = [lowest - 0.08 * span, lowest + 1.03 * span];
    const x = (time) => LEFT + ((time - start) / (end - start)) * (right - LEFT);
    const y = (value) => Math.max(BOTTOM - ((value - low) / (high - low)) * (BOTTOM - TOP), -1e6);
    const frame = { x: LEFT, y: TOP, width: right - LEFT, height: BOTTOM - TOP };
    // A nested svg clips what it holds.
    const clipped = shape(
      "svg",
      { ...frame, viewBox: Object.values(frame).join(" ") },
      ladderMarks(this.ladder.filter(inView), x, right),
      points ? this.#traceShapes(points, column, x, y) : peaks.map((peak) => stick(x(peak.retention_time), y(0), y(this.sizeOf(peak)))),
    );
    const timeTitle = `Time (${this.timeUnit})`;
    this.svg.replaceChildren(
      clipped,
      shape("g", {}, axes(ticks(start, end, (right - LEFT) / 70), ticks(low, high, 6), x, y, right, timeTitle, this.valueTitle)),
      shape("g", { class: "labels" }, this.#labels(peaks, x, y)),
    );
    this.svg.ariaLabel = `Chromatogram from ${start.toFixed(3)} to ${end.toFixed(3)} ${this.timeUnit}, with ${peaks.length} peaks`;
  }

  #traceShapes(points, column, x, y) {
    const path = (each) => each.map(([time, value]) => `${x(time).toFixed(1)},${y(value).toFixed(1)}`).join(" ");
    const areas = this.peaks.map((peak, at) => {
      if (peak.start_time === null || peak.end_time < this.view[0] || peak.start_time > this.view[1]) return null;
      const baseline = [[peak.end_time, peak.baseline_end], [peak.start_time, peak.baseline_start]];
      const outline = thinned(this.trace, peak.start_time, peak.end_time, column);
      const within = outline.map(([time, value]) => [Math.min(Math.max(time, peak.start_time), peak.end_time), value]);
      return [
        shape("polygon", { class: at % 2 ? "area odd" : "area", points: path([...within, ...baseline]) }),
        shape("polyline", { class: "baseline", points: path(baseline) }),
      ];
    });
    return [areas, shape("polyline", { class: "trace", points: path(points) })];
  }

  // The largest peaks choose first. A label with no room shows once the view is narrower.
  #labels(peaks, x, y) {
    const taken = [];
    return peaks.toSorted((a, b) => this.sizeOf(b) - this.sizeOf(a)).map((peak) => {
      const [at, text] = [x(peak.retention_time), labelOf(peak)];
      if (!text || taken.some((other) => Math.abs(other - at) < LABEL_PITCH)) return null;
      taken.push(at);
      const top = this.trace?.values[firstAtOrAfter(this.trace.times, peak.retention_time)] ?? this.sizeOf(peak);
      return [
        shape("line", { class: "leader", x1: at, x2: at, y1: TOP - 3, y2: Math.min(Math.max(y(top) - 4, TOP - 3), BOTTOM) }),
        shape("text", { transform: `translate(${at + 4} ${TOP - 6}) rotate(-90)` }, text),
      ];
    });
  }
}

const stick = (x, y1, y2) => shape("line", { class: "stick", x1: x, x2: x, y1, y2 });

function ladderMarks(members, x, right) {
  let freeFrom = 0;
  return members.map((member) => {
    const [at, name] = [x(member.retention_time), member.carbon_number ? `C${member.carbon_number}` : String(member.index)];
    const hasRoom = at >= freeFrom && at + 8 * name.length < right;
    if (hasRoom) freeFrom = at + 6 + 8 * name.length;
    return [
      shape("line", { class: "ladder", x1: at, x2: at, y1: TOP, y2: BOTTOM }),
      hasRoom && shape("text", { class: "ladder", x: at + 3, y: BOTTOM - 4 }, name),
    ];
  });
}

function axes(times, values, x, y, right, timeTitle, valueTitle) {
  const marks = [...times.map((time) => `M${x(time)} ${BOTTOM}v4`), ...values.map((value) => `M${LEFT} ${y(value)}h-4`)];
  return [
    shape("path", { class: "axis", d: `M${LEFT} ${TOP}V${BOTTOM}H${right}${marks.join("")}` }),
    times.map((time) => shape("text", { x: x(time), y: BOTTOM + 17, "text-anchor": "middle" }, tickText(time))),
    values.map((value) => shape("text", { x: LEFT - 7, y: y(value) + 4, "text-anchor": "end" }, tickText(value))),
    shape("text", { x: (LEFT + right) / 2, y: BOTTOM + 36, "text-anchor": "middle" }, timeTitle),
    shape("text", { transform: `translate(13 ${(TOP + BOTTOM) / 2}) rotate(-90)`, "text-anchor": "middle" }, valueTitle),
  ];
}
