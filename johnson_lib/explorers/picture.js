// A picture that can be grabbed. Python draws it and lists its targets; this file only reports
// gestures, and draws what is pointed at or held on a layer of its own.
const SLACK = 4; // pixels that a press may wander and still be a click
const KEYS =
  "Arrow keys go from job to job. Shift with left or right moves one, and Enter chooses.";

function shape(tag, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.textContent = text;
  return made;
}

const box = ({ x, y, width, height }, kind) => shape("rect", { x, y, width, height, class: kind });
const middle = (target) => target.x + target.width / 2;
const right = (target) => target.x + target.width;
const rowOf = (targets, one) => targets.filter((t) => t.y === one.y && t.moves === one.moves);

// What a press here would take hold of. An edge may claim only a third of a narrow bar.
function targetAt(targets, { x, y }, reach) {
  const level = targets.filter((t) => t.y <= y && y <= t.y + t.height);
  const under = level.findLast((t) => t.x <= x && x <= right(t));
  const near = under ? Math.min(reach, under.width / 3) : reach;
  const away = (t) => Math.abs(right(t) - x);
  const [edge] = level
    .filter((t) => t.edge && away(t) <= near)
    .sort((a, b) => away(a) - away(b) || a.width - b.width);
  return { target: edge ?? under, byEdge: Boolean(edge) };
}

function cursorFor({ target, byEdge }) {
  if (byEdge) return "ew-resize";
  if (target?.moves) return "grab";
  return target?.picks ? "pointer" : "";
}

function movedTo(row, target, place) {
  const order = row.map((t) => t.job).filter((job) => job !== target.job);
  order.splice(Math.max(place, 0), 0, target.job);
  return { control: target.moves, value: order };
}

// One message is under way at a time and only the latest waits, so a slow link builds no backlog.
function sender(model) {
  let underWay = null;
  let waiting = null;
  function send(gesture) {
    waiting = underWay ? gesture : null;
    if (underWay) return;
    underWay = Math.random().toString(36);
    model.send({ ...gesture, id: underWay });
  }
  model.on("msg:custom", ({ done }) => {
    if (done !== underWay) return;
    underWay = null;
    if (waiting) send(waiting);
  });
  // The last word of a gesture waits for nothing: not for a round trip, nor for a lost answer.
  function finish(gesture) {
    underWay = null;
    send(gesture);
  }
  return { send, finish };
}

function render({ model, el }) {
  el.innerHTML = `<div class="jl-hint" aria-live="polite"></div>
    <div class="jl-stage" tabindex="0" role="group" aria-label="The picture. ${KEYS}"
      data-lm-suppress-shortcuts="true"><div class="jl-picture"></div></div>`;
  el.classList.add("jl-pane", "mathjax_ignore", "tex2jax_ignore");
  const [hint, stage] = el.children;
  const layer = stage.appendChild(shape("svg", { class: "jl-layer", "aria-hidden": "true" }));
  const { send, finish } = sender(model);
  const targets = () => model.get("drawing").targets;
  let pointed = null;
  let held = null;

  function say(text) {
    if (hint.textContent !== text) hint.textContent = text;
    hint.classList.toggle("jl-tip", text !== model.get("drawing").hint);
  }

  function light() {
    const job = pointed?.job;
    const lit = job ? targets().filter((t) => t.job === job) : [pointed].filter(Boolean);
    const others = job ? targets().filter((t) => t.job && t.job !== job) : [];
    const grips = held ? [] : lit.filter((t) => t.edge);
    layer.replaceChildren(
      ...others.map((t) => box(t, "jl-dim")),
      ...lit.map((t) => box(t, "jl-lit")),
      ...grips.map((t) => box({ x: right(t) - 3, y: t.y + 4, width: 6, height: t.height - 8 }, "jl-grip")),
      ...(held?.ghost ?? []),
    );
    say(pointed?.tip || lit.find((t) => t.tip)?.tip || model.get("drawing").hint);
  }

  function point(target) {
    if (target === pointed) return;
    pointed = target;
    light();
  }

  function draw() {
    const { svg, width, height } = model.get("drawing");
    stage.firstElementChild.innerHTML = svg;
    if (layer.getAttribute("viewBox") !== `0 0 ${width} ${height}`) {
      layer.setAttribute("viewBox", `0 0 ${width} ${height}`);
    }
    const same = (t) => (t.job ? t.job === pointed.job : t.x === pointed.x);
    if (pointed) pointed = rowOf(targets(), pointed).find(same) ?? null;
    light();
  }

  const place = (event) =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(layer.getScreenCTM().inverse());
  const found = (event) => targetAt(targets(), place(event), event.pointerType === "touch" ? 14 : 6);

  function stretched(dx) {
    const { target } = held;
    const { machine, time, pixels, horizon } = target.edge;
    const { step, most } = model.get("drawing");
    const steps = Math.round(Math.min(Math.max(time + dx / pixels, 0), most) / step);
    const now = Number((steps * step).toPrecision(12));
    const width = Math.min(Math.max(target.width + dx, 0), most * pixels);
    const gesture = { control: "times", value: [target.job, machine, now], horizon };
    return [{ ...target, width }, String(now), gesture];
  }

  function carried(dx) {
    const { target, row, from } = held;
    const passed = row.filter((t) => t !== target && middle(t) < from + dx).length;
    return [{ ...target, x: target.x + dx }, target.name, movedTo(row, target, passed)];
  }

  function drag(event) {
    const dx = place(event).x - held.from;
    if (!held.ghost && (Math.abs(dx) < SLACK || !(held.byEdge || held.target.moves))) return;
    const [bar, label, gesture] = held.byEdge ? stretched(dx) : carried(dx);
    const ghost = box(bar, "jl-held");
    ghost.setAttribute("fill", bar.colour);
    held.ghost = [ghost, shape("text", { x: middle(bar), y: bar.y + bar.height / 2 + 6 }, label)];
    light();
    if (JSON.stringify(gesture) !== JSON.stringify(held.sent)) send((held.sent = gesture));
  }

  function letGo(event) {
    if (!held || event.pointerId !== held.pointer) return;
    const { target, sent } = held;
    held = null;
    // While an edge is held the time axis keeps still; now it may fit the new times.
    if (sent) {
      finish({ ...sent, horizon: 0 });
      pointed = null;
    } else if (target.picks && event.type === "pointerup") {
      finish(target.picks);
    }
    light();
  }

  stage.addEventListener("pointerdown", (event) => {
    if (held || event.button) return;
    const { target, byEdge } = found(event);
    point(target ?? null);
    if (!target) return;
    const row = rowOf(targets(), target);
    const down = { x: event.clientX, y: event.clientY };
    held = { target, byEdge, row, down, from: place(event).x, pointer: event.pointerId };
    stage.setPointerCapture(event.pointerId);
  });
  stage.addEventListener("pointermove", (event) => {
    if (held) {
      if (event.pointerId === held.pointer) drag(event);
      return;
    }
    const under = found(event);
    stage.style.cursor = cursorFor(under);
    point(under.target ?? null);
  });
  stage.addEventListener("pointerup", letGo);
  stage.addEventListener("pointercancel", letGo);
  stage.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType !== "touch") point(null);
  });
  // On a phone the picture scrolls sideways, but not under a finger that drags a bar.
  function keepStill(event) {
    if (!held || !(held.byEdge || held.target.moves) || !event.cancelable) return;
    const [{ clientX, clientY }] = event.touches;
    if (Math.abs(clientX - held.down.x) > Math.abs(clientY - held.down.y)) event.preventDefault();
  }
  stage.addEventListener("touchmove", keepStill, { passive: false });
  // A drag selects no text, and leaves the keyboard with the notebook.
  stage.addEventListener("mousedown", (event) => event.preventDefault());
  stage.addEventListener("focus", () => say(KEYS));
  stage.addEventListener("blur", () => { pointed = null; light(); });

  stage.addEventListener("keydown", (event) => {
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.key === "Escape") return stage.blur();
    if (!across && !down && event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    if (!pointed) return point(targets()[0] ?? null);
    const row = rowOf(targets(), pointed);
    const at = row.indexOf(pointed);
    if (down) {
      const levels = [...new Set(targets().map((t) => t.y))].sort((a, b) => a - b);
      const next = targets().filter((t) => t.y === levels[levels.indexOf(pointed.y) + down]);
      point(next.find((t) => t.job && t.job === pointed.job) ?? next[0] ?? pointed);
    } else if (!across) {
      if (pointed.picks) finish(pointed.picks);
    } else if (!event.shiftKey) {
      point(row[at + across] ?? pointed);
    } else if (pointed.moves) {
      finish(movedTo(row, pointed, at + across));
    }
  });

  model.on("change:drawing", draw);
  draw();
}

export default { render };
