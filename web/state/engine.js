import { EngineClient } from "../engine/client.js";
import { engineStatus } from "./store.js";

const client = new EngineClient((status) => (engineStatus.value = status));

export function restartEngine() {
  client.restart();
}

/**
 * Runs one of the bridge's operations. Rejects with the engine's message on bad input.
 * @param {{op: string} & Record<string, unknown>} request
 * @param {{signal?: AbortSignal, onEvent?: (event: any) => void, isLong?: boolean}} [options]
 *   A long request, such as a solve, never holds up the short ones.
 * @returns {Promise<any>}
 */
export function askEngine(request, { signal = new AbortController().signal, onEvent, isLong = false } = {}) {
  return client.request(request, { signal, onEvent, urgent: !isLong });
}
