import "./pins.css";
import { counted, endsText, grouped } from "../../shared/format.js";
import { undo, undoLabel } from "../../shared/state/history.js";
import { brokenPins, scenario } from "../../shared/state/store.js";
import { release } from "./pins.js";

const MOST_LISTED = 50;

/** The edit and the pins both stay until the user chooses, so there is no plan meanwhile. */
export function BrokenPins() {
  const [broken, pinned] = [brokenPins.value, scenario.value?.pinned];
  if (broken.length === 0 || !pinned) return null;
  const isOne = broken.length === 1;
  return (
    <div class="message card alert broken-pins" role="alert">
      <strong>
        {counted(broken.length, "pinned lightpath")} no longer {isOne ? "fits" : "fit"}
      </strong>
      <ul tabIndex={0} aria-label="Broken pins">
        {broken.slice(0, MOST_LISTED).map(({ position, cause }) => (
          <li key={position}>
            {endsText(pinned[position], scenario.value)}: {cause}.
          </li>
        ))}
        {broken.length > MOST_LISTED && <li>And {grouped(broken.length - MOST_LISTED)} more.</li>}
      </ul>
      <div class="row">
        <button class="primary" onClick={() => release(broken.map(({ position }) => position))}>
          Release {isOne ? "this pin" : `these ${grouped(broken.length)} pins`}
        </button>
        {undoLabel.value && <button onClick={undo}>Undo {undoLabel.value}</button>}
      </div>
    </div>
  );
}
