import { useMemo, useState } from "preact/hooks";
import { linkContents, withPlan } from "../../shared/state/saving.js";
import { download } from "../../shared/downloads/download.js";
import { Dialog } from "../../shared/controls/Dialog.jsx";
import { LinkBox } from "./LinkBox.jsx";
import { BROKEN_PINS_WARNING } from "../../shared/state/rules.js";
import { brokenPins, isStale, solved } from "../../shared/state/store.js";

export function ShareButton() {
  const [isOpen, setOpen] = useState(false);
  const contents = linkContents.value;
  return (
    <>
      <button class="primary" disabled={!contents} onClick={() => setOpen(true)}>
        Share
      </button>
      {isOpen && contents && <Share contents={contents} onClose={() => setOpen(false)} />}
    </>
  );
}

/** @param {{contents: import("../../shared/state/saving.js").Contents, onClose: () => void}} props */
function Share({ contents, onClose }) {
  const made = isStale.value ? null : solved.value;
  // Whoever opens the link gets this same plan by solving, unless it was cut short or came from elsewhere.
  const [hasPlan, setHasPlan] = useState(
    Boolean(made?.source || made?.plan.stopped || made?.origin === "draft"),
  );
  const shared = useMemo(() => (hasPlan ? withPlan(contents) : contents), [contents, hasPlan, made]);
  return (
    <Dialog title="Share" onClose={onClose}>
      <p class="muted">The link holds the scenario, the options and the open view. Nothing is uploaded.</p>
      {brokenPins.value.length > 0 && <p class="error-text">{BROKEN_PINS_WARNING}</p>}
      <label class="with-plan">
        <input
          type="checkbox"
          checked={hasPlan && Boolean(made)}
          disabled={!made}
          onChange={() => setHasPlan(!hasPlan)}
        />
        Include the plan, so that it is verified and not solved again
      </label>
      <LinkBox
        contents={shared}
        canEmbed
        saveFile={() => {
          download("scenario.json", JSON.stringify(contents.scenario));
          if (hasPlan && made) download("plan.json", JSON.stringify(made.plan));
        }}
      />
    </Dialog>
  );
}
