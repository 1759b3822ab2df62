import { signal } from "@preact/signals";

/** What the Network view lists. */
export const list = signal(/** @type {"node" | "link" | "suggestion" | "reach"} */ ("node"));
