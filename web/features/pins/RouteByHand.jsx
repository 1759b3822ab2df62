/** @import { Ends } from "../../documents.js" */
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../../shared/format.js";
import { useOverlay } from "../../shared/map/overlay.js";
import { trailInstruction, trailMarks } from "../../shared/map/trail.js";
import { askEngine } from "../../shared/state/engine.js";
import { merged } from "../../shared/state/networkEdits.js";
import * as store from "../../shared/state/store.js";
import { canPin, pinAndSelect, pinsKeptBy, withPins } from "./pins.js";

/** @typedef {{links: number[], nodes: string[], arrives: boolean, fault: string | null, mode?: string, slots?: number}} Drawn */
/** @typedef {{subject: Ends & {diverse?: string, slots?: number, mode?: string, gbps?: number}, index?: number}} Subject A lightpath and its position, or an unrouted demand. */

/** @param {Subject & {children?: import("preact").ComponentChildren}} props The other buttons, which give way to the drawing. */
export function RouteByHand({ children, ...subject }) {
  const [drawnFor, setDrawnFor] = useState(/** @type {Subject["subject"] | null} */ (null));
  if (drawnFor === subject.subject && canPin.value)
    return <Drawing {...subject} onDone={() => setDrawnFor(null)} />;
  return (
    <div class="pin-actions">
      {children}
      <button disabled={!canPin.value} onClick={() => setDrawnFor(subject.subject)}>
        Route by hand
      </button>
    </div>
  );
}

/** @param {Subject & {onDone: () => void}} props */
function Drawing({ subject, index, onDone }) {
  const { source, target, diverse, slots, gbps } = subject;
  const modes = gbps ? store.scenario.value?.modes : undefined;
  const [drawn, setDrawn] = useState(
    /** @type {Drawn} */ ({
      links: [],
      nodes: [source],
      arrives: false,
      fault: null,
      slots,
      mode: subject.mode ?? modes?.[0].name,
    }),
  );
  const [refusal, setRefusal] = useState("");
  /** Clicks can come faster than answers, and each builds on the one before. */
  const queue = useRef(Promise.resolve(drawn));
  // The button that had the focus is gone.
  const cancel = useRef(/** @type {HTMLButtonElement | null} */ (null));
  useLayoutEffect(() => cancel.current?.focus(), []);
  const replaced = pinsKeptBy(index === undefined ? [] : [index]);
  /** @param {Drawn} route */
  const pinAlong = ({ links, slots, mode }) =>
    merged(/** @type {import("../../documents.js").Pin} */ ({ source, target, links }), {
      diverse,
      slots,
      mode,
    });

  /** @param {{node?: string, link?: number, mode?: string}} step A click, or another mode. */
  function follow({ mode, ...click }) {
    queue.current = queue.current.then(async (before) => {
      try {
        const scenario = withPins([pinAlong({ ...before, mode: mode ?? before.mode })], replaced);
        const after = await askEngine({
          op: "draw_route",
          scenario,
          options: store.options.peek(),
          click,
          gbps,
        });
        setDrawn(after);
        setRefusal(after.fault ? `This route cannot be pinned: ${after.fault}.` : "");
        return after;
      } catch (error) {
        setRefusal(messageOf(error));
        return before;
      }
    });
  }

  const trail = { ...drawn, target };
  useOverlay(
    useMemo(
      () => ({
        routes: [{ links: drawn.links, tone: drawn.fault ? "bad" : "accent" }],
        nodes: [...trailMarks(trail).values()],
        subject: source,
        onNode: (node) => follow({ node }),
        onLink: (link) => follow({ link }),
      }),
      [drawn],
    ),
  );
  return (
    <div class="pin-actions" role="group" aria-label="Route by hand">
      <p class={refusal ? "error-text" : undefined} role="status">
        {refusal || trailInstruction("it", trail)}
      </p>
      {modes && (
        <select
          aria-label="Mode"
          value={drawn.mode}
          onChange={(event) => follow({ mode: event.currentTarget.value })}
        >
          {modes.map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      )}
      <button
        class="primary"
        disabled={!drawn.arrives || drawn.fault !== null}
        onClick={() => (onDone(), pinAndSelect(pinAlong(drawn), replaced))}
      >
        Pin this route
      </button>
      <button ref={cancel} onClick={onDone}>
        Cancel
      </button>
    </div>
  );
}
