// Edits to the network. Each returns a new scenario that shares every array and item it leaves untouched.
/** @import { Demand, Ends, Link, Mode, NetworkNode, Pin, PinnedPath, Scenario } from "../../documents.js" */
import { unlessEmpty } from "./rules.js";

/** What each changed link, demand or mode began as. @type {WeakMap<object, object>} */
const origins = new WeakMap();

/** @param {Scenario} scenario @param {NetworkNode} node @returns {Scenario} */
export function addNode(scenario, node) {
  return { ...scenario, nodes: [...scenario.nodes, node] };
}

/** A value of `undefined` removes a key. @param {Scenario} scenario @param {string} name @param {Partial<NetworkNode>} changes */
export function changeNode(scenario, name, changes) {
  return changeNodes(scenario, (node) => (node.name === name ? changes : null));
}

/** @param {Scenario} scenario @param {(node: NetworkNode, index: number) => Partial<NetworkNode> | null} changesTo @returns {Scenario} */
export function changeNodes(scenario, changesTo) {
  const nodes = scenario.nodes.map((node, index) => {
    const changes = changesTo(node, index);
    return changes ? merged(node, changes) : node;
  });
  return { ...scenario, nodes: unlessSame(nodes, scenario.nodes) };
}

/** @param {Scenario} scenario @param {string} from @param {string} to @returns {Scenario} */
export function renameNode(scenario, from, to) {
  const renamed = (/** @type {string} */ name) => (name === from ? to : name);
  /** @template {Ends} Item @param {Item[]} items */
  const follow = (items) =>
    unlessSame(
      items.map((item) =>
        touches(item, from) ? { ...item, source: renamed(item.source), target: renamed(item.target) } : item,
      ),
      items,
    );
  return merged(changeNode(scenario, from, { name: to }), {
    links: follow(scenario.links),
    demands: changeRulesNaming(follow(scenario.demands), from, (names) => names.map(renamed)),
    pinned: changePinnedPaths(scenario.pinned && follow(scenario.pinned), ({ regenerators }) => ({
      regenerators: regenerators?.map(renamed),
    })),
  });
}

/** Working paths and backups alike. @param {Scenario["pinned"]} pinned @param {(path: PinnedPath) => Partial<PinnedPath>} changesTo */
function changePinnedPaths(pinned, changesTo) {
  return pinned?.map((pin) =>
    merged(pin, { ...changesTo(pin), backup: pin.backup && merged(pin.backup, changesTo(pin.backup)) }),
  );
}

/** Pins follow a new name. @param {Scenario} scenario @param {Mode} mode @param {(now: Mode) => Partial<Mode>} changesTo */
export function changeMode(scenario, mode, changesTo) {
  const now = scenario.modes?.find((each) => isSameItem(each, mode));
  if (!scenario.modes || !now) return scenario;
  const changes = changesTo(now);
  const follow = (/** @type {Pin} */ pin) => (pin.mode === now.name ? { ...pin, mode: changes.name } : pin);
  return merged(scenario, {
    modes: changeItem(scenario.modes, now, changes),
    pinned: changes.name ? scenario.pinned?.map(follow) : scenario.pinned,
  });
}

/** Its links and demands go with it, and it leaves the rules of the others. @param {Scenario} scenario @param {string} name @returns {Scenario} */
export function deleteNode(scenario, name) {
  const others = unlessSame(
    scenario.demands.filter((demand) => !touches(demand, name)),
    scenario.demands,
  );
  return {
    ...deleteLinks(scenario, (link) => touches(link, name)),
    nodes: scenario.nodes.filter((node) => node.name !== name),
    demands: changeRulesNaming(others, name, (names) => unlessEmpty(names.filter((each) => each !== name))),
  };
}

/** @param {Demand} demand @param {string} name */
export const hasRuleNaming = ({ via, avoid }, name) => via?.includes(name) || avoid?.includes(name);

/** @param {Demand[]} demands @param {string} name @param {(names: string[]) => string[] | undefined} change */
function changeRulesNaming(demands, name, change) {
  const changed = demands.map((demand) =>
    hasRuleNaming(demand, name)
      ? merged(demand, { via: demand.via && change(demand.via), avoid: demand.avoid && change(demand.avoid) })
      : demand,
  );
  return unlessSame(changed, demands);
}

/** @param {Scenario} scenario @param {Link} link @returns {Scenario} */
export function addLink(scenario, link) {
  return { ...scenario, links: [...scenario.links, link] };
}

/** @param {Scenario} scenario @param {Link} link @param {Partial<Link>} changes @returns {Scenario} */
export function changeLink(scenario, link, changes) {
  return { ...scenario, links: changeItem(scenario.links, link, changes) };
}

/** @param {Scenario} scenario @param {number} index */
export function deleteLink(scenario, index) {
  return deleteLinks(scenario, (_, at) => at === index);
}

/** Pins follow the links that move up, and hold null for those that go. @param {Scenario} scenario @param {(link: Link, index: number) => boolean} goes */
function deleteLinks(scenario, goes) {
  /** @type {Link[]} */
  const links = [];
  const positions = scenario.links.map((link, index) => (goes(link, index) ? null : links.push(link) - 1));
  if (links.length === scenario.links.length) return scenario;
  const pinned = changePinnedPaths(scenario.pinned, (path) => ({
    links: path.links.map((link) => positions[link ?? -1] ?? null),
  }));
  return merged(scenario, { links, pinned });
}

/** With the traffic of the engine's answer, and the modes that it is in. @param {Scenario} scenario @param {Scenario} answer */
export function withTrafficOf(scenario, { demands, traffic, modes, guard_slots }) {
  return merged(scenario, { demands, traffic, modes, guard_slots });
}

/** Goes on with the letters or the numbers in use. @param {Scenario} scenario */
export function unusedName({ nodes }) {
  const names = new Set(nodes.map(({ name }) => name));
  const allMatch = (/** @type {RegExp} */ pattern) => nodes.every(({ name }) => pattern.test(name));
  const isNumbered = nodes.length > 0 && allMatch(/^\d+$/);
  const letter = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find((each) => !names.has(each));
  if (letter && !isNumbered) return letter;
  for (let number = nodes.length + 1; ; number++) {
    const name = isNumbered ? String(number) : `N${number}`;
    if (!names.has(name)) return name;
  }
}

/** @param {Ends} item @param {string} name */
export function touches({ source, target }, name) {
  return source === name || target === name;
}

/** @template {object} Item @param {Item} item @param {Partial<Item>} changes @returns {Item} */
export function merged(item, changes) {
  const entries = Object.entries({ ...item, ...changes }).filter(([, value]) => value !== undefined);
  return /** @type {Item} */ (Object.fromEntries(entries));
}

/** Whether two are one link or demand, before and after changes. @param {object} one @param {object} other */
export const isSameItem = (one, other) => (origins.get(one) ?? one) === (origins.get(other) ?? other);

/**
 * It finds the item even if another change to it came first, as when two fields are left in quick turn.
 * @template {object} Item @param {Item[]} items @param {Item} item @param {Partial<Item>} changes
 */
export function changeItem(items, item, changes) {
  return items.map((each) => {
    if (!isSameItem(each, item)) return each;
    const changed = merged(each, changes);
    origins.set(changed, origins.get(each) ?? each);
    return changed;
  });
}

/** @template Item @param {Item[]} edited @param {Item[]} original */
function unlessSame(edited, original) {
  const isSame = edited.length === original.length && edited.every((item, at) => item === original[at]);
  return isSame ? original : edited;
}
