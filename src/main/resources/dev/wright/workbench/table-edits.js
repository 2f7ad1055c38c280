// Edits in a grid as the scenario's last patches, one for each row that is changed, removed or added.
import * as Case from "./case.js";
import { patches, setPatches, verdict } from "./draft.js";
import { same } from "./server.js";

const NOTE = "Edited in the table";

/** Whether a patch is just as the grid writes them. One that was changed by hand is kept like any other. */
export const is = (patch) => {
  const form = patch?.note === NOTE && Case.tableForm(patch.table);
  if (!form) return false;
  const { table, where, set, add } = patch;
  const isRow = (cells) => cells?.constructor === Object
    && Object.entries(cells).every(([name, value]) => Case.column(table, name) && (value === null || typeof value !== "object"));
  if (add) return [1, 2].includes(add.length) && Array.isArray(add) && add.every(isRow) && same(patch, { table, add, source: "assumption", note: NOTE });
  return isRow(where) && isRow(set ?? {}) && same(patch, { table, where: whereOf(form, where), ...set ? { set } : { remove: true }, note: NOTE });
};
export const firstPlace = () => patches().findLastIndex((patch) => !is(patch)) + 1;

const placesOf = (file) => (patches().some((patch) => patch?.table === file)
  ? [...patches().keys()].slice(firstPlace()).filter((i) => patches()[i].table === file) : []);
export const count = (file) => placesOf(file).length;

export const keyOf = (form, row) => JSON.stringify(form.key.map((column) => String(row[column] ?? "").trim().replace(/\s+/g, " ").toLowerCase()));
const whereOf = (form, row) => Object.fromEntries(form.key.map((column) => [column, row[column] ?? null]));
const filled = (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));

/**
 * The grid's rows: `base` under this table's edits, in their order. A row's `_id` is its place in `base`, or beyond for
 * a new one. `ids` has the row that each edit is about, and `strays` are the edits of rows that `base` no longer has.
 */
export const applied = (form, base) => {
  const rows = base.map((row, _id) => ({ ...row, _id }));
  const byKey = new Map(rows.map((row) => [keyOf(form, row), row]));
  const strays = [];
  const ids = placesOf(form.file).map((place) => patches()[place]).map((patch) => {
    const key = keyOf(form, patch.where ?? patch.add.at(-1));
    const old = patch.add?.length === 2 ? undefined : byKey.get(key);
    if (!old && !patch.add) {
      strays.push(patch);
      return undefined;
    }
    if (old) byKey.delete(key);
    // An added row takes the place of one with its key, such as one that the case has gained since.
    const row = { ...filled(patch.add?.at(-1) ?? { ...old, ...patch.set }), _id: old?._id ?? rows.length };
    rows[row._id] = patch.remove ? null : row;
    if (!patch.remove && !byKey.has(keyOf(form, row))) byKey.set(keyOf(form, row), row);
    return row._id;
  });
  return { rows: rows.filter(Boolean), strays, ids };
};

const keepsKey = (form, row, old) => form.key.every((column) => row[column] === old[column]) || keyOf(form, row) === keyOf(form, old);
const isBlank = (form, row) => form.columns.every(({ name }) => row[name] === undefined);
const cellsOf = (form, row, isGiven) => Object.fromEntries(form.columns.filter(isGiven).map(({ name }) => [name, row[name] ?? null]));

/** For the id of each row whose key another has too, that other row. A row that has kept its key is the first owner. */
export const duplicatesAmong = (form, base, rows) => {
  const hasMoved = (row) => !base[row._id] || !keepsKey(form, row, base[row._id]);
  const moved = rows.filter((row) => hasMoved(row) && !isBlank(form, row));
  const owners = new Map(moved.length === 0 ? [] : rows.filter((row) => !hasMoved(row)).map((row) => [keyOf(form, row), row]));
  const duplicates = new Map();
  for (const row of moved) {
    if (owners.has(keyOf(form, row))) duplicates.set(row._id, owners.get(keyOf(form, row)));
    else owners.set(keyOf(form, row), row);
  }
  return duplicates;
};

/**
 * Orders the rows whose keys change so that each takes its new key after the last owner has left it. Where keys go
 * round in a circle, one row of the circle is `lifted`: it is removed first, and added again last.
 */
function inTurn(form, base, moved) {
  const leaving = new Map(moved.map((row) => [keyOf(form, base[row._id]), row]));
  const [ordered, lifted] = [[], []];
  const placed = new Set();
  for (const start of moved) {
    const chain = [];
    let next = start;
    for (; next && !placed.has(next); next = leaving.get(keyOf(form, next))) {
      placed.add(next);
      chain.push(next);
    }
    if (chain.includes(next)) lifted.push(...chain.splice(chain.indexOf(next), 1));
    ordered.push(...chain.reverse());
  }
  return { ordered, lifted };
}

/** Rewrites this table's patches from the grid's rows, and returns the id of the row that each is about. */
export const write = (form, base, rows, strays) => {
  const table = form.file;
  const present = new Set(rows.map((row) => row._id));
  const duplicates = duplicatesAmong(form, base, rows);
  const changes = (row) => cellsOf(form, row, ({ name }) => row[name] !== base[row._id][name]);
  const whole = (row) => cellsOf(form, row, ({ name, needed }) => needed || row[name] !== undefined);
  const removal = (id) => ({ id, patch: { table, where: whereOf(form, base[id]), remove: true } });
  const change = (row) => ({ id: row._id, patch: { table, where: whereOf(form, base[row._id]), set: changes(row) } });
  // Added alone, a duplicate would silently replace the other row. Beside it, it is kept, and refused until it is mended.
  const twins = new Map([...rows.filter((row) => duplicates.has(row._id)).map((row) => [duplicates.get(row._id)._id, row]).filter(([id]) => base[id]), ...duplicates]);
  const addition = (row) => ({ id: row._id, patch: { table, add: [twins.get(row._id), row].filter(Boolean).map(whole), source: "assumption" } });
  const changed = rows.filter((row) => base[row._id] && form.columns.some(({ name }) => row[name] !== base[row._id][name]));
  const stays = (row) => keepsKey(form, row, base[row._id]);
  const { ordered, lifted } = inTurn(form, base, changed.filter((row) => !stays(row)));
  const edits = [
    ...[...base.keys()].filter((id) => !present.has(id)).map(removal), ...lifted.map((row) => removal(row._id)),
    ...[...changed.filter(stays), ...ordered].map(change),
    ...[...lifted, ...rows.filter((row) => !base[row._id] && !isBlank(form, row))].map(addition)];
  const own = new Set(placesOf(table));
  setPatches([...patches().filter((_, i) => !own.has(i)), ...edits.map(({ patch }) => ({ ...patch, note: NOTE })), ...strays]);
  return edits.map(({ id }) => id);
};

/** The server's problems with this table's edits, each with the `id` of its row if the grid has that. */
export const problems = (file, ids = []) => {
  const places = placesOf(file);
  return verdict.problems.filter(({ patch }) => places.includes(patch)).map((problem) => ({ ...problem, id: ids[places.indexOf(problem.patch)] }));
};

/** Drops this table's edits, or only those given. */
export const drop = (file, only) => {
  const own = new Set(placesOf(file));
  setPatches(patches().filter((patch, i) => !own.has(i) || (only && !only.some((each) => same(each, patch)))));
};
