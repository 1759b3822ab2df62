// The address follows the page, and the page follows a new address. Each opening is a step for Back.
/** @import { Saved } from "./saved.js" */
import { effect, untracked } from "@preact/signals";
import { askEngine } from "./engine.js";
import { fromOwnFragment, toFragment } from "./fragment.js";
import { showNotices } from "./messages.js";
import { open, openExample } from "./opening.js";
import { savedWork } from "./saved.js";
import { currentVisit, linkContents, save } from "./saving.js";
import { cannotKeep, cannotSave } from "./storage.js";
import * as store from "./store.js";

/** What the page notes on an address that it wrote. @typedef {{visit: string, kind: Saved["kind"]}} Mark */

/** Every current browser keeps an address this long. */
export const LONGEST_FRAGMENT = 500_000;
/** WebKit refuses more than 100 changes of the address in 10 s, which a drag or fast typing would pass. */
const SETTLE_MS = 150;
const RETRY_MS = 1000;
const MARK_KEY = "wavelane-mark";

/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
/** @type {{contents: NonNullable<typeof linkContents.value>, fragment: string, at: number} | undefined} */
let made;
/** The visit whose step in the browser's history this is. None while the step is still to be filled. @type {string | undefined} */
let addressed;
/** A link stays in the address while it opens and, if it does not, for as long as its message shows. */
let isFollowing = /** @type {symbol | false} */ (false);
/** @type {store.Problem | null} */
let linkProblem = null;

export function startFromAddress() {
  store.isEmbedded.value = new URLSearchParams(location.search).has("embed");
  effect(() => {
    const contents = linkContents.value;
    if (!contents) return;
    // A test or a script that waits for the plan then finds the address up to date.
    const isSolved = store.pageState.value === "ready" && store.solved.value?.scenario === contents.scenario;
    const isDue =
      made?.contents.scenario !== contents.scenario ||
      made.contents.options !== contents.options ||
      performance.now() > made.at + SETTLE_MS;
    // A reload right after a click on a tab can come before the last save.
    if ((isSolved && isDue) || (made && made.contents.view !== contents.view)) untracked(record);
    else recordIn(SETTLE_MS);
  });
  // The last edit is saved before an opening replaces it.
  effect(() => void (store.isOpening.value && untracked(flush)));
  effect(() => {
    if (cannotSave.value)
      showNotices([
        "This browser did not save your work: its storage is full or turned off. Keep a link or a file.",
      ]);
    else if (cannotKeep.value)
      showNotices(["This browser saves your latest work, but no plans or earlier versions."]);
  });
  addEventListener("pagehide", saveNow);
  addEventListener("visibilitychange", saveNow);
  if (!store.isEmbedded.peek()) keepMarkOverReloads();
  addEventListener("popstate", () => (location.hash.length > 1 || history.state) && followAddress());
  followAddress();
}

/** If the address changes while a reload is under way, browsers reload the old one and forget its mark. */
function keepMarkOverReloads() {
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  try {
    if (arrival?.type === "reload" && !history.state)
      history.replaceState(JSON.parse(sessionStorage.getItem(MARK_KEY) ?? "null"), "");
  } catch {
    // With storage turned off, there is no saved work for a mark to find.
  }
  addEventListener("pagehide", () => {
    try {
      sessionStorage.setItem(MARK_KEY, JSON.stringify(history.state));
    } catch {
      // Likewise if it is full.
    }
  });
}

async function followAddress() {
  const [mark, linked] = [/** @type {Mark | null} */ (history.state), location.hash.slice(1)];
  const ticket = (isFollowing = Symbol());
  addressed = undefined;
  saveNow();
  // The address may lag behind what its own visit saved, or be too long to hold it.
  const fragment = savedWork().find(({ visit }) => mark && visit === mark.visit)?.fragment ?? linked;
  await (fragment ? openFragment(fragment, mark?.kind) : openLastWork());
  if (isFollowing !== ticket) return;
  isFollowing = false;
  record();
}

/** @param {string} fragment @param {Saved["kind"]} [kind] For one that this page made itself. */
export async function openFragment(fragment, kind) {
  saveNow();
  const entry = savedWork().find((each) => each.fragment === fragment);
  const [isOwn, before] = [Boolean(entry ?? kind), store.opened.peek()];
  const replaced = before ? currentVisit().entry : savedWork()[0];
  const notices =
    isOwn || !replaced || replaced.kind === "example" || store.isEmbedded.peek()
      ? []
      : [`Your earlier work, “${replaced.title}”, is under Recent.`];
  const failure = { title: isOwn ? "The saved work could not be opened" : "That link could not be opened" };
  await open(async (signal) => {
    const contents =
      (isOwn && fromOwnFragment(fragment)) ||
      (await askEngine({ op: "read_link", link: `#${fragment}` }, { signal }));
    return {
      ...contents,
      entry,
      kind: entry?.kind ?? kind,
      source: "link",
      notices: [...(contents.notices ?? []), ...notices],
    };
  }, failure);
  const problem = store.problem.peek();
  if (problem?.title !== failure.title) return;
  if (!store.scenario.peek()) await (isOwn ? openExample() : openLastWork());
  store.problem.value = linkProblem = problem;
}

function openLastWork() {
  const last = store.isEmbedded.peek() ? undefined : savedWork()[0];
  return last ? openFragment(last.fragment) : openExample();
}

/** @param {number} milliseconds */
function recordIn(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(record, milliseconds);
}

function flush() {
  if (timer !== undefined) record();
}

/** Saves what would be saved in a moment. */
export function saveNow() {
  const contents = linkContents.peek();
  if (!contents || made?.contents === contents) return;
  made = { contents, fragment: toFragment(contents), at: performance.now() };
  if (!store.isEmbedded.peek()) save(contents, made.fragment);
}

function record() {
  clearTimeout(timer);
  timer = undefined;
  saveNow();
  if (made && !isFollowing && !(linkProblem && store.problem.peek() === linkProblem))
    writeAddress(made.fragment);
}

/** @param {string} fragment */
function writeAddress(fragment) {
  const { id, kind } = currentVisit();
  const hash = fragment.length <= LONGEST_FRAGMENT ? `#${fragment}` : "";
  const isWritten = () => hash === location.hash && history.state?.visit === id;
  if (isWritten()) return;
  // An iframe shares its history with the page around it.
  const isStep =
    addressed && addressed !== id && (!hash || hash !== location.hash) && !store.isEmbedded.peek();
  try {
    history[isStep ? "pushState" : "replaceState"](
      { visit: id, kind },
      "",
      location.pathname + location.search + hash,
    );
  } catch {
    // Past their limits, some browsers throw and others do nothing.
  }
  if (isWritten()) addressed = id;
  else recordIn(RETRY_MS);
}
