/** @import { Link, Scenario } from "../../documents.js" */
import { batch } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { counted, grouped } from "../../shared/format.js";
import { edit } from "../../shared/map/editor.js";
import { useOverlay } from "../../shared/map/overlay.js";
import { addLink } from "../../shared/state/networkEdits.js";
import { select } from "../../shared/state/selection.js";
import * as store from "../../shared/state/store.js";
import { useAnswer } from "../../shared/state/useAnswer.js";
import { list } from "./list.js";

/** @typedef {{link: Link, km: number | null, doubles: number | null, gain: Record<string, number>}} Suggestion */
/** @typedef {{suggestions: Suggestion[], tried: number}} Found */

const QUESTION = "Where should I add a link?";

export function SuggestButton() {
  const ask = () =>
    batch(() => {
      select(null);
      list.value = "suggestion";
      store.view.value = "network";
    });
  return (
    <button class="in-text" onClick={ask}>
      {QUESTION}
    </button>
  );
}

/** They answer one question, so an edit closes them. @param {{scenario: Scenario}} props */
export function Suggestions({ scenario }) {
  const [asked] = useState({ op: "suggest", scenario, options: store.options.value });
  /** @type {{answer?: Found, error?: string, progress?: string}} */
  const { answer: found, error: failure, progress } = useAnswer(asked, true);
  const isCurrent = asked.scenario === scenario && asked.options === store.options.value;
  useEffect(() => void (isCurrent || close()), [isCurrent]);
  const shown = isCurrent ? found?.suggestions : undefined;
  useOverlay(useMemo(() => (shown ? overlayOf(shown, scenario) : null), [shown]));

  return (
    <section class="stack suggestions" aria-label="Suggested links">
      <header class="next-step">
        <h3>{QUESTION}</h3>
        <button onClick={close}>{found || failure ? "Close" : "Cancel"}</button>
      </header>
      <p class={failure ? "error-text" : "muted"} role="status">
        {failure
          ? `No link can be suggested: ${failure}.`
          : found
            ? verdict(found)
            : "Solving the most promising links…"}
      </p>
      {!found && !failure && (
        <>
          <progress aria-label="Looking for links" />
          <p class="muted">{progress}</p>
        </>
      )}
      {shown?.map((suggestion, at) => (
        <Offer key={at} {...suggestion} label={labelAt(at)} />
      ))}
    </section>
  );
}

const close = () => (list.value = "link");

/** Numbers would be taken for loads on the map. @param {number} at */
const labelAt = (at) => "ABCDEFGH"[at];

/** @param {Found} found */
function verdict({ suggestions, tried }) {
  if (suggestions.length > 0)
    return "Each was solved as the only new link. The first gains the most for its length.";
  return tried > 0
    ? `${counted(tried, "link")} looked promising, but none gave a better plan.`
    : "The plan's proofs point to no link that would improve it.";
}

/** @param {Suggestion[]} suggestions @param {Scenario} scenario @returns {import("../../shared/map/overlay.js").Overlay} */
function overlayOf(suggestions, { links }) {
  return {
    newLinks: suggestions.map(({ link }) => link),
    routes: suggestions.map((_, at) => ({
      links: [links.length + at],
      tone: "good",
      isDashed: true,
      label: labelAt(at),
    })),
  };
}

/** @param {Suggestion & {label: string}} props */
function Offer({ link, km, doubles, gain, label }) {
  const name = `${link.source} – ${link.target}`;
  function apply() {
    const index = store.scenario.peek()?.links.length ?? 0;
    batch(() => {
      edit("add link", (scenario) => addLink(scenario, link));
      select({ kind: "link", index });
      close();
    });
  }
  return (
    <div class="offer">
      <span class="offer-key">{label}</span>
      <p>
        <strong>{name}</strong>{" "}
        <span class="muted">
          {[km !== null && `${grouped(Math.round(km))}\u00a0km`, doubles !== null && "a second link"]
            .filter(Boolean)
            .join(", ")}
        </span>
        <br />
        {gainText(gain)}
      </p>
      <button aria-label={`Add ${name}`} onClick={apply}>
        Add
      </button>
    </div>
  );
}

/** @param {Suggestion["gain"]} gain */
function gainText({ carried, carried_gbps, ...saved }) {
  const unit = store.planUnit.value;
  if (carried > 0 || carried_gbps > 0) {
    const besides = saved.wavelengths > 0 ? `, and saves ${counted(saved.wavelengths, unit)}` : "";
    return `Carries ${carried > 0 ? counted(carried, "more lightpath") : `${grouped(carried_gbps)} more Gb/s`}${besides}.`;
  }
  /** @param {number} sign @param {string} more */
  const amounts = (sign, more) =>
    Object.entries(saved)
      .filter(([, count]) => sign * count > 0)
      .map(([things, count]) =>
        things === "km" || things === "cost"
          ? `${grouped(sign * count)} ${more}${things === "km" ? "km" : "in transponders"}`
          : counted(sign * count, more + (things === "wavelengths" ? unit : things.slice(0, -1))),
      )
      .join(" and ");
  const price = amounts(-1, "more ");
  return `Saves ${amounts(1, "")}${price && `, for ${price}`}.`;
}
