// HTML from Python. It reports a press on anything with a data-act, along with the named fields.
// Anything with a data-drag can be carried to a place in a list with a data-drop.
const NO_HANDLES = "button, input, select, label, [data-no-drag]";

function allowDrags(el, report) {
  let held = null;

  function placeAt({ clientX, clientY }) {
    const list = [...el.querySelectorAll("[data-drop]")].find((one) => {
      const { left, right, top, bottom } = one.getBoundingClientRect();
      return left <= clientX && clientX <= right && top - 30 <= clientY && clientY <= bottom + 30;
    });
    const others = [...(list?.querySelectorAll("[data-drag]") ?? [])].filter((e) => e !== held.item);
    const place = others.filter((one) => {
      const { top, height } = one.getBoundingClientRect();
      return top + height / 2 < clientY;
    }).length;
    return { list, place, mark: others[place] ?? list };
  }

  const unmark = () => el.querySelector(".jl-landing")?.classList.remove("jl-landing");

  function letGo(event) {
    if (!held) return;
    const { list, place } = placeAt(event);
    const { item, moved } = held;
    held = null;
    unmark();
    item.classList.remove("jl-carried");
    item.style.transform = "";
    if (moved && list && event.type === "pointerup") {
      report(`drop ${item.dataset.drag} ${list.dataset.drop} ${place}`);
    }
  }

  el.addEventListener("pointerdown", (event) => {
    const item = event.target.closest("[data-drag]");
    if (!item || event.button || event.target.closest(NO_HANDLES)) return;
    held = { item, x: event.clientX, y: event.clientY };
    item.setPointerCapture(event.pointerId);
  });
  el.addEventListener("pointermove", (event) => {
    if (!held) return;
    const [dx, dy] = [event.clientX - held.x, event.clientY - held.y];
    if (!(held.moved ||= Math.hypot(dx, dy) > 4)) return;
    held.item.classList.add("jl-carried");
    held.item.style.transform = `translate(${dx}px, ${dy}px)`;
    unmark();
    placeAt(event).mark?.classList.add("jl-landing");
  });
  el.addEventListener("pointerup", letGo);
  el.addEventListener("pointercancel", letGo);
}

// A button with a data-insert types it into the field that its data-into names. An empty one rubs out.
function allowKeypad(el, typed) {
  el.addEventListener("mousedown", (event) => {
    if (event.target.closest("[data-insert]")) event.preventDefault(); // the field keeps its caret
  });
  el.addEventListener("click", ({ target }) => {
    const { insert, into } = target.closest("[data-insert]")?.dataset ?? {};
    if (insert === undefined) return;
    const field = el.querySelector(`[name="${CSS.escape(into)}"]`);
    if (field !== document.activeElement) field.selectionStart = field.value.length;
    let start = field.selectionStart;
    if (!insert && start === field.selectionEnd) start = Math.max(start - 1, 0);
    field.setRangeText(insert, start, field.selectionEnd, "end");
    typed();
  });
}

// New HTML is patched in, so that it never undoes a key pressed in the meantime.
function patch(old, fresh) {
  const wanted = [...fresh.childNodes];
  wanted.forEach((node, i) => {
    const there = old.childNodes[i];
    if (!there) {
      old.append(node);
    } else if (there.nodeName !== node.nodeName || there.dataset?.key !== node.dataset?.key) {
      there.replaceWith(node);
    } else if (node.nodeType === Node.ELEMENT_NODE) {
      patchElement(there, node);
    } else if (there.data !== node.data) {
      there.data = node.data;
    }
  });
  while (old.childNodes.length > wanted.length) old.lastChild.remove();
}

// What the student has typed or unfolded is left as it is.
function patchElement(old, fresh) {
  for (const name of old.getAttributeNames()) {
    if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (name !== "value" && old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  if (!old.matches("select, textarea")) patch(old, fresh);
}

function render({ model, el }) {
  el.classList.add("jl-panel", "jl-text", "mathjax_ignore", "tex2jax_ignore");
  let drawTimer, typingTimer;

  function draw() {
    const focused = el.contains(document.activeElement) ? document.activeElement : null;
    const fresh = document.createElement("div");
    fresh.innerHTML = model.get("value");
    patch(el, fresh);
    if (!focused?.dataset.key || (focused.isConnected && !focused.disabled)) return;
    const keyed = [...el.querySelectorAll("[data-key]:not(:disabled)")];
    const again = keyed.find((one) => one.dataset.key === focused.dataset.key);
    (again ?? el.querySelector("[data-fallback]"))?.focus();
  }

  function act(action) {
    clearTimeout(typingTimer);
    const fields = [...el.querySelectorAll("[name]")].map((field) => [field.name, field.value]);
    model.send({ action, fields: Object.fromEntries(fields) });
  }

  el.addEventListener("click", ({ target }) => {
    const pressed = target.closest("[data-act]");
    if (pressed) act(pressed.dataset.act);
  });
  el.addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target.dataset.enter) act(target.dataset.enter);
  });
  if (model.get("typing")) {
    el.addEventListener("input", () => {
      clearTimeout(typingTimer);
      typingTimer = setTimeout(() => act("write"), 200);
    });
    el.addEventListener("change", () => act("write"));
  }
  allowDrags(el, act);
  allowKeypad(el, () => act("write"));
  model.on("change:value", () => {
    if (!model.get("patient")) return draw();
    clearTimeout(drawTimer);
    drawTimer = setTimeout(draw, 80);
  });
  draw();
  // On a form, a letter typed while a button has the focus must not cut or delete the cell.
  const releaseKeys = claimKeys(el, "input, select, textarea, .jl-form *");
  return () => {
    clearTimeout(typingTimer);
    releaseKeys();
  };
}

export default { render };
