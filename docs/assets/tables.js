// Tables: marks the row in use, keeps it in view inside its frame, and saves a table as CSV.
{
  const { decimalMark } = Prontuario.settings;
  const visible = new Set();

  function reveal(frame) {
    const cell = frame.querySelector("td.in-use") ?? frame.querySelector("tr.in-use > *");
    if (!cell) return;
    const [inner, outer] = [cell.getBoundingClientRect(), frame.getBoundingClientRect()];
    if (inner.top < outer.top + outer.height / 3 || inner.bottom > outer.bottom) {
      frame.scrollTop += inner.top - outer.top - outer.height / 2;
    }
    if (inner.left < outer.left + outer.width / 3 || inner.right > outer.right) {
      frame.scrollLeft += inner.right - outer.left - outer.width * 0.8;
    }
  }

  // Measuring a table lays it out, so those off the screen wait until the reader reaches them.
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      visible[isIntersecting ? "add" : "delete"](target);
      if (isIntersecting) reveal(target);
    }
  });

  function mark(table, sources) {
    const printed = table.dataset.columns.split(" ");
    const inUse = sources.filter(({ source }) => source === table.dataset.table).flatMap((used) => {
      const row = table.querySelector(`tr[data-row="${used.row}"]`);
      return [row, ...used.columns.split(" ").map((column) => row?.cells[printed.indexOf(column)])];
    });
    // What stays marked is left alone, so that the table is not painted again.
    for (const part of table.querySelectorAll(".in-use")) part.classList.toggle("in-use", inUse.includes(part));
    for (const part of inUse) part?.classList.toggle("in-use", true);
  }

  // Marks the rows and cells that an answer cites.
  Prontuario.markRows = (answer, { onScreenOnly }) => {
    const sources = [...answer.querySelectorAll("[data-source]")].map((item) => item.dataset);
    for (const frame of onScreenOnly ? visible : document.querySelectorAll("[data-table] .frame")) {
      mark(frame.closest("[data-table]"), sources);
    }
    requestAnimationFrame(() => visible.forEach(reveal));
  };

  // A jump down the page lands true only if the tables on the way have their real heights: see tables.css.
  const measure = (isNeeded) => document.querySelector("article").classList.toggle("is-measured", isNeeded);
  document.addEventListener("click", (event) => event.target.closest?.("a[href*='#']:not([href*='='])") && measure(true));
  document.addEventListener("input", () => measure(false));

  Prontuario.onPage(() => {
    measure(/^#[^=]+$/.test(location.hash) || history.state?.scroll > 0);
    observer.disconnect();
    visible.clear();
    for (const frame of document.querySelectorAll("[data-table] .frame")) observer.observe(frame);
  });

  function headings(table) {
    const [upper, lower] = [...table.tHead.rows].map((row) => [...row.cells]);
    return upper.flatMap((cell) => {
      if (!lower || cell.rowSpan > 1) return cell.textContent;
      return lower.splice(0, cell.colSpan).map((under) => `${cell.textContent}: ${under.textContent.trim()}`);
    });
  }

  function csvCell(shown) {
    const text = shown.trim().replace(/^–$/, "");
    if (/^[+-]?[\d\u202f]+([.,]\d+)?$/.test(text)) return text.replaceAll("\u202f", "");
    // A spreadsheet would run text that begins like a formula.
    return `"${(/^[=+\-@]/.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;
  }

  Prontuario.onAction("save-table", (button) => {
    const block = button.closest(".table");
    const table = block.querySelector("table");
    const title = block.querySelector(".table-title b").textContent;
    const cells = [...table.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent));
    const notes = [...block.querySelectorAll("p.table-note, .table-note li")].map((note) => [note.textContent]);
    const rows = [headings(table), ...cells, [], [title], ...notes];
    const text = rows.map((row) => row.map(csvCell).join(decimalMark === "," ? ";" : ",")).join("\r\n");
    const name = (block.dataset.table ?? title).replace(/[^\p{L}\p{N}_.-]+/gu, "-");
    Prontuario.save(`${name}.csv`, `\ufeff${text}\r\n`, "text/csv");
  });
}
