import "./Panel.css";
import { useState } from "preact/hooks";
import { plan } from "../../state/store.js";
import { Converters } from "./Converters.jsx";
import { Lightpaths } from "./Lightpaths.jsx";
import { Unrouted } from "./Unrouted.jsx";

/** @import { Plan } from "../../documents.js" */

/**
 * @typedef {object} Tab
 * @property {string} title
 * @property {import("preact").FunctionComponent<{plan: Plan}>} View
 * @property {(plan: Plan) => number} count
 * @property {boolean} [isWarning] Shown only while its count is above zero.
 */

/** @type {Tab[]} */
const TABS = [
  { title: "Lightpaths", View: Lightpaths, count: (plan) => plan.lightpaths.length },
  { title: "Converters", View: Converters, count: (plan) => plan.summary.converters },
  { title: "Unrouted", View: Unrouted, count: (plan) => plan.unrouted.length, isWarning: true },
];

export function Panel() {
  const [chosen, choose] = useState(TABS[0]);
  const shownPlan = plan.value;
  const tabs = TABS.filter((tab) => !tab.isWarning || (shownPlan && tab.count(shownPlan) > 0));
  const active = tabs.includes(chosen) ? chosen : tabs[0];

  /** @param {import("preact").JSX.TargetedKeyboardEvent<HTMLElement>} event */
  function moveWithArrows({ key, currentTarget }) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const index = (tabs.indexOf(active) + step + tabs.length) % tabs.length;
    choose(tabs[index]);
    currentTarget.querySelectorAll("button")[index].focus();
  }

  return (
    <div class="panel">
      <div role="tablist" aria-label="Plan details" onKeyDown={moveWithArrows}>
        {tabs.map((tab) => (
          <button
            key={tab.title}
            id={`tab-${tab.title}`}
            role="tab"
            class={tab.isWarning ? "warning" : undefined}
            aria-selected={tab === active}
            tabIndex={tab === active ? 0 : -1}
            onClick={() => choose(tab)}
          >
            {tab.title} <small>{shownPlan && tab.count(shownPlan).toLocaleString("en-US")}</small>
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`tab-${active.title}`}>
        {shownPlan ? (
          <active.View plan={shownPlan} />
        ) : (
          <p class="empty">Details appear here once the plan is ready.</p>
        )}
      </div>
    </div>
  );
}
