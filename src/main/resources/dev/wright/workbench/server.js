// Requests to the server, and the page's events. Like the report's, these scripts never turn a string into markup.
import { distinct } from "../page/text.js";

const token = new URLSearchParams(location.search).get("token");
const listeners = new Map();

/** The page's tabs by their ids, once the page has been built. */
export const tabs = {};

/** Returns a function that ends the listening. */
export const on = (event, listener) => {
  listeners.set(event, [...listeners.get(event) ?? [], listener]);
  return () => listeners.set(event, listeners.get(event).filter((each) => each !== listener));
};
export const emit = (event, ...values) => listeners.get(event)?.forEach((listener) => listener(...values));

export const url = (path, query = {}) => `${path}?${new URLSearchParams({ ...query, token })}`;

/** The POSTs that do no harm if they arrive twice. A GET never does. */
const REPEATABLE = ["as-levers", "case", "draft", "lever", "numbers", "preview", "trial"];
const RETRY_AFTER_MILLISECONDS = [100, 400, 1500];
const GIVE_UP_MILLISECONDS = 60_000;

/** A request that is dropped, or never answered, is sent again after each of the `pauses`. */
async function send(url, options, pauses) {
  let response;
  let text;
  try {
    response = await fetch(url, { signal: AbortSignal.timeout(GIVE_UP_MILLISECONDS), ...options });
    text = await response.text();
  } catch {
    if (pauses.length === 0) throw Object.assign(new Error("Wright is not answering. Start it again, and it opens where you left off."), { status: 0 });
    await pause(pauses[0]);
    return send(url, options, pauses.slice(1));
  }
  if (!response.ok) throw Object.assign(new Error(text), { status: response.status });
  return JSON.parse(text);
}

export const get = (name, query) => send(url(`/api/${name}`, query), {}, RETRY_AFTER_MILLISECONDS);
export const post = (name, body, options = {}) => send(url(`/api/${name}`),
  { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), ...options },
  REPEATABLE.includes(name) ? RETRY_AFTER_MILLISECONDS : []);

/** How the server reads each { text, unit }: as { value, problem, choices }, with a null value unless it is clear. */
export const readNumbers = async (typed) => (typed.length === 0 ? [] : post("numbers", { typed }));

const pending = new Set();

/** Notes work that must end before anything acts on what was typed, and returns it. */
export const awaited = (work) => {
  const ended = work.catch(() => {}).then(() => pending.delete(ended));
  pending.add(ended);
  return work.then();
};

/** Commits any open cell editor, and resolves once all that was typed has been read and has taken effect. */
export const settled = async () => {
  emit("commit");
  while (pending.size > 0) await Promise.all(pending);
};

/** Wraps a handler so that it sees all that was typed. With nothing to wait for, it runs at once. */
export const whenSettled = (handler) => (...values) => {
  emit("commit");
  return pending.size === 0 ? handler(...values) : settled().then(() => handler(...values));
};

/** Wraps work so that one call runs at a time, and those made meanwhile become one more. */
export const oneAtATime = (work) => {
  let running = null;
  let again = false;
  return () => {
    again = true;
    running ??= (async () => {
      try {
        while (again) {
          again = false;
          await work();
        }
      } finally {
        running = null;
      }
    })();
    return running;
  };
};

export const pause = (milliseconds) => new Promise((resolve) => { setTimeout(resolve, milliseconds); });

/** Whether two JSON values are equal, whatever the order of their keys. */
export const same = (a, b) => {
  if (a == null || b == null || typeof a !== "object" || typeof b !== "object") return a === b;
  return Array.isArray(a) === Array.isArray(b)
    && distinct([...Object.keys(a), ...Object.keys(b)]).every((key) => same(a[key], b[key]));
};
