// One scenario of a run: the sandbox answers, and the engine checks the answer and plans the built-in methods.
/** @import { Options, Plan, Scenario } from "../../documents.js" */
import { CodeFailure } from "../../sandbox/sandbox.js";
import { askEngine } from "../../shared/state/engine.js";

/**
 * @typedef {{scenario: Scenario, options: Options}} Contest
 * @typedef {{method: string, cost?: number, wavelengths: number, length: number, converters: number}} Score
 * @typedef {Score & {place: number, fewest_on: number}} Standing
 * @typedef {Contest & {given: number[][] | null}} Task Routes are given to code that only assigns.
 */

/** The built-in methods need no second try when only the code has changed. @type {Map<string, any>} */
const remembered = new Map();
const MOST_REMEMBERED = 40;

/** @param {Contest} contest @param {boolean} hasOwnRoutes @param {AbortSignal} signal @returns {Promise<Task>} */
export async function taskFor(contest, hasOwnRoutes, signal) {
  if (hasOwnRoutes) return { ...contest, given: null };
  return { ...contest, ...(await askOnce({ op: "own_given_routes", ...contest }, signal)) };
}

/** @param {Task} task @param {unknown} answer @param {AbortSignal} signal @returns {Promise<{plan: Plan, score: Score}>} */
export async function judge(task, answer, signal) {
  const request = { op: "own_judge", ...task, answer: typeof answer === "string" ? answer : "null" };
  return askEngine(request, { signal, isLong: true }).catch((error) => {
    throw new CodeFailure(error.message);
  });
}

/** @param {Task} task @param {AbortSignal} signal @returns {Promise<Score[]>} */
export async function rivalScores(task, signal) {
  return (await askOnce({ op: "own_rivals", ...task }, signal)).scores;
}

/** @param {Score[][]} scores @param {AbortSignal} signal @returns {Promise<Standing[]>} */
export async function standingsOf(scores, signal) {
  return (await askEngine({ op: "own_standings", scores }, { signal })).standings;
}

/** @param {{op: string}} request @param {AbortSignal} signal */
async function askOnce(request, signal) {
  const key = JSON.stringify(request);
  const result = remembered.get(key) ?? (await askEngine(request, { signal, isLong: true }));
  remembered.delete(key);
  remembered.set(key, result);
  for (const old of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(old);
  return result;
}
