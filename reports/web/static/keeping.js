// Keeps work in the browser: each tab's own across a reload, and recent work after a tab is closed.

const STORE = "wallcheck";
const RECENT = "wallcheck-recent";
const MOST_RECENT = 12;
const read = (storage, name) => JSON.parse(storage.getItem(name));

export const ofThisTab = () => read(sessionStorage, STORE);

// The list starts with what a page of version 0.1 kept, if anything.
export function recent() {
  const older = read(localStorage, STORE);
  return read(localStorage, RECENT) ?? (older ? [{ ...older, kind: "wall", time: Date.now() }] : []);
}

// Lets the entry of the wall or the building in hand stay in the list, as another takes its place.
export function startAfresh(kind) {
  sessionStorage.removeItem(`${RECENT}-${kind}`);
}

export function keep(state, kind) {
  for (let steps = state.undo.length; ; steps >>= 1) {
    try {
      sessionStorage.setItem(STORE, JSON.stringify({ ...state, undo: steps ? state.undo.slice(-steps) : [] }));
      if (kind === "wall" || kind === "building") keepRecent(kind, state.work);
      return;
    } catch (error) {
      // If the browser's store is full, fewer steps are kept.
      if (error.name !== "QuotaExceededError") throw error;
      if (!steps) return;
    }
  }
}

function keepRecent(kind, { units, basis, [kind]: values }) {
  const [text, earlier] = [JSON.stringify(values), sessionStorage.getItem(`${RECENT}-${kind}`)];
  const others = recent().filter((each) => ![text, earlier].includes(JSON.stringify(each.values)));
  const own = Object.keys(values).length > 1 ? [{ kind, values, units, basis, time: Date.now() }] : [];
  localStorage.setItem(RECENT, JSON.stringify([...own, ...others].slice(0, MOST_RECENT)));
  sessionStorage.setItem(`${RECENT}-${kind}`, text);
}

// A schedule's file is too large for those stores. The oldest of these are let go.
const MOST_FILES = 8;

async function inFiles(action) {
  const settled = (request) => new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));
  const opening = indexedDB.open(STORE);
  opening.onupgradeneeded = () => opening.result.createObjectStore("files", { autoIncrement: true });
  return settled(action((await settled(opening)).transaction("files", "readwrite").objectStore("files")));
}

// Copies a file, which may be saved again on disk at any time, and returns the copy's id.
export async function keepFile(file) {
  const bytes = await file.arrayBuffer();
  const id = await inFiles((files) => files.add(bytes));
  await inFiles((files) => files.delete(IDBKeyRange.upperBound(id - MOST_FILES)));
  return String(id);
}

export async function keptFile(id) {
  const bytes = await inFiles((files) => files.get(Number(id)));
  if (!bytes) throw { problems: [["", "The browser no longer holds this schedule. Choose its file again, under New."]] };
  return new Blob([bytes]);
}
