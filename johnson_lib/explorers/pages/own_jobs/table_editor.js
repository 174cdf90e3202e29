// A table of fields. Python holds the table; this shows it, and reports each change.

function render({ model, el }) {
  el.classList.add("jl-cells");
  el.innerHTML = `<div><table></table></div><p></p>`;
  const [table, note] = el.querySelectorAll("table, p");
  const at = (row, column) => table.rows[row]?.cells[column]?.querySelector("input");

  function fill(cell, row, column) {
    const send = (action, text) => model.send({ action, row, column, text });
    const add = (tag, label, properties) => {
      const made = Object.assign(document.createElement(tag), properties);
      made.setAttribute("aria-label", (made.title = label));
      return cell.appendChild(made);
    };
    const [job, machine] = [`job ${row}`, `machine ${column}`];
    if (!row && column > 1) {
      add("button", `Visit ${machine} earlier`, { textContent: "←", onclick: () => send("earlier") });
    }
    const line = row ? job : machine;
    const field = add("input", row && column ? `Time of ${job} on ${machine}` : `Name of ${line}`, {
      placeholder: row && column ? "" : row || `Machine ${column}`,
      oninput: () => (field.dataset.unsent = "yes"),
      onblur() {
        if (field.dataset.unsent) send("type", field.value);
        delete field.dataset.unsent;
      },
      onkeydown(event) {
        if (event.key === "Enter" && !event.isComposing) field.onblur();
        const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
        const next = step && !event.isComposing && at(row + step, column);
        if (!next) return;
        event.preventDefault();
        next.focus();
        next.select();
      },
    });
    if (row && column) return;
    const drop = add("button", `Drop ${line}`, { textContent: "×", onclick: () => send("drop") });
    if (row) cell.prepend(drop);
  }

  // Fields are kept and not made anew, since a reply may come while the next is being typed in.
  function draw() {
    const shown = model.get("shown");
    const faults = new Set(shown.faults.map(String));
    while (table.rows.length > shown.cells.length) table.deleteRow(-1);
    shown.cells.forEach((texts, row) => {
      const line = table.rows[row] ?? table.insertRow();
      while (line.cells.length > texts.length) line.deleteCell(-1);
      texts.forEach((text, column) => {
        if (!line.cells[column]) {
          const cell = line.insertCell();
          if (row || column) fill(cell, row, column);
          else cell.textContent = "Job";
        }
        const field = at(row, column);
        if (field && !field.dataset.unsent && field.value !== text) field.value = text;
        field?.setAttribute("aria-invalid", faults.has(`${row},${column}`));
      });
    });
    note.textContent = shown.note;
  }

  model.on("change:shown", draw);
  draw();
  return claimKeys(el, "input, button");
}

export default { render };
