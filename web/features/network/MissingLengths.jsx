import { placeName } from "../../shared/format.js";
import { undo, undoLabel } from "../../shared/state/history.js";
import { select } from "../../shared/state/selection.js";
import { NO_PLAN } from "../../shared/state/solving.js";
import * as store from "../../shared/state/store.js";

/** In the words of the engine's `exact_lengths`. */
const NO_LENGTH = /^links\[(\d+)\]: .* has no length; to (keep|count).*?(?:\((\S+) links have none\))?$/;

/** The engine speaks of a file's keys. This says the same of the page, with the ways on. @param {store.Problem} problem */
export function missingLengths({ title, message }) {
  const [found, scenario] = [title === NO_PLAN && NO_LENGTH.exec(message), store.scenario.value];
  if (!found || !scenario) return null;
  const [link, aim, count] = [Number(found[1]), found[2], found[3]];
  const cause = aim === "count" ? "Counting kilometers" : scenario.reach_km ? "A reach" : "The modes’ reach";
  const name = placeName({ link }, scenario);
  function show() {
    store.view.value = "network";
    select({ kind: "link", index: link });
  }
  return {
    message: `${cause} needs the length of every link, and ${count ? `${count} links have none. The first is ${name}` : `${name} has none`}.`,
    children: !store.isEmbedded.value && (
      <>
        <button class="primary" onClick={show}>
          Enter lengths
        </button>
        {undoLabel.value && <button onClick={undo}>Undo</button>}
      </>
    ),
  };
}
