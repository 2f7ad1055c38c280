// Edits in a grid as the scenario's last patches, one for each row that is changed, removed or added.
"use strict";
const TableEdits = {};
(() => {
  const NOTE = "Edited in the table";

  /** Whether a patch is just as the grid writes them. One that was changed by hand is kept like any other. */
  TableEdits.is = (patch) => {
    const form = patch?.note === NOTE && Case.tableForm(patch.table);
    if (!form) return false;
    const { table, where, set, add } = patch;
    const isRow = (cells) => cells?.constructor === Object
      && Object.entries(cells).every(([name, value]) => Case.column(table, name) && (value === null || typeof value !== "object"));
    if (add) return isRow(add[0]) && App.same(patch, { table, add: [add[0]], source: "assumption", note: NOTE });
    return isRow(where) && isRow(set ?? {}) && App.same(patch, { table, where: whereOf(form, where), ...set ? { set } : { remove: true }, note: NOTE });
  };
  TableEdits.firstPlace = () => App.patches().findLastIndex((patch) => !TableEdits.is(patch)) + 1;

  const placesOf = (file) => App.patches().map((_, i) => i).slice(TableEdits.firstPlace()).filter((i) => App.patches()[i].table === file);
  TableEdits.count = (file) => placesOf(file).length;

  const keyOf = (form, row) => JSON.stringify(form.key.map((column) => String(row[column] ?? "").toLowerCase()));
  const whereOf = (form, row) => Object.fromEntries(form.key.map((column) => [column, row[column] ?? null]));

  /** A cell as a patch holds it: undefined for a blank, and a number if it is one in a column of numbers. */
  TableEdits.cell = (column, value) => (["NUMBER", "INTEGER"].includes(column.type) ? Grid.plain(value) : String(value ?? "").trim() || undefined);

  /**
   * The grid's rows: `base` under this table's edits. A row's `_id` is its place in `base`, or beyond for a new one.
   * `strays` are the edits of rows that `base` no longer has.
   */
  TableEdits.applied = (form, base) => {
    const rows = new Map(base.map((row, _id) => [keyOf(form, row), { ...row, _id }]));
    const added = [];
    const strays = [];
    for (const patch of placesOf(form.file).map((place) => App.patches()[place])) {
      const key = keyOf(form, patch.where ?? {});
      if (patch.add) added.push({ ...patch.add[0], _id: base.length + added.length });
      else if (!rows.has(key)) strays.push(patch);
      else if (patch.remove) rows.delete(key);
      else Object.assign(rows.get(key), patch.set);
    }
    return { rows: [...rows.values(), ...added], strays };
  };

  /**
   * Rewrites this table's patches from the grid's rows. Returns the row that each is about, in order, and an error for
   * each new row that would silently replace another.
   */
  TableEdits.write = (form, base, rows, strays) => {
    const table = form.file;
    const present = new Set(rows.map((row) => row._id));
    const edits = base.flatMap((row, id) => (present.has(id) ? [] : [{ id, patch: { table, where: whereOf(form, row), remove: true } }]));
    const firstWithKey = new Map(rows.toReversed().map((row) => [keyOf(form, row), row._id]));
    const clashes = [];
    for (const row of rows) {
      const before = base[row._id];
      const cells = form.columns.map((column) => [column, TableEdits.cell(column, row[column.name])])
        .filter(([column, value]) => value !== before?.[column.name] || (!before && column.needed));
      const given = Object.fromEntries(cells.map(([{ name }, value]) => [name, value ?? null]));
      if (before) {
        if (cells.length > 0) edits.push({ id: row._id, patch: { table, where: whereOf(form, before), set: given } });
      } else if (cells.every(([, value]) => value === undefined)) {
        continue;
      } else if (firstWithKey.get(keyOf(form, row)) !== row._id) {
        clashes.push({ id: row._id, column: form.key[0], message: `Another row has the same ${form.key.join(", ")}, so this one is left out. Change one of them.` });
      } else {
        edits.push({ id: row._id, patch: { table, add: [given], source: "assumption" } });
      }
    }
    const own = placesOf(table);
    const others = App.patches().filter((_, i) => !own.includes(i));
    const patches = [...edits.map(({ patch }) => ({ ...patch, note: NOTE })), ...strays];
    const isSame = App.same(patches, own.map((place) => App.patches()[place]));
    if (!isSame) App.setPatches([...others, ...patches]);
    return { ids: edits.map(({ id }) => id), clashes, isSame };
  };

  /** The server's problems with this table's edits, each with the `id` of its row if the grid has that. */
  TableEdits.problems = (file, ids) => {
    const places = placesOf(file);
    return App.verdict.problems.filter(({ patch }) => places.includes(patch)).map((problem) => ({ ...problem, id: ids[places.indexOf(problem.patch)] }));
  };

  TableEdits.undo = (file) => {
    const own = placesOf(file);
    App.setPatches(App.patches().filter((_, i) => !own.includes(i)));
  };
})();
