import "./Lightpaths.css";
import { useMemo, useRef, useState } from "preact/hooks";
import { select, selectedIndex } from "../../shared/state/selection.js";
import { VirtualTable } from "../../shared/controls/VirtualTable.jsx";
import { counted, grouped } from "../../shared/format.js";
import { Converters } from "./Converters.jsx";
import { PlanView } from "../../shared/plan/PlanView.jsx";
import { details } from "../../shared/state/details.js";
import { useSize } from "../../shared/useSize.js";
import { PinListed, PinOne, RouteByHand } from "../pins/public.js";
import { RouteDetail } from "./RouteDetail.jsx";
import { Unprotected } from "./Unprotected.jsx";
import { Unrouted } from "./Unrouted.jsx";
import { columnsFor } from "./columns.jsx";
import { matcher, sortedRows } from "./rows.js";
import { useScope } from "./useScope.js";

/** @import { Planned } from "../../shared/plan/PlanView.jsx" */

export function Lightpaths() {
  return (
    <>
      <Unrouted />
      <Unprotected />
      <PlanView Content={Listing} />
    </>
  );
}

/** @param {Planned} props */
function Listing({ plan, scenario }) {
  const { lightpaths } = plan;
  const [sort, setSort] = useState({ title: "#", isDescending: false });
  const [text, setText] = useState("");
  const [isScoped, setScoped] = useState(true);
  const [wantsConverters, setWantsConverters] = useState(false);
  const scope = useScope({ plan, scenario });
  const only = isScoped ? scope?.members : undefined;
  const node = only && scope?.what.kind === "node" ? scope.what.name : undefined;
  const tools = useRef(/** @type {HTMLDivElement | null} */ (null));
  const { width } = useSize(tools);
  const sorted = useMemo(() => sortedRows(lightpaths, sort, node), [lightpaths, sort, node, details.value]);
  const rows = useMemo(() => {
    const matches = matcher(text);
    return sorted.filter((index) => (!only || only.has(index)) && matches(lightpaths[index]));
  }, [sorted, text, only]);
  const chosen = selectedIndex.value;
  const chosenRow = chosen === null ? -1 : rows.indexOf(chosen);
  const showsConverters = wantsConverters && plan.summary.converters > 0;

  return (
    <>
      <div ref={tools} class="lightpath-tools">
        <input
          type="search"
          aria-label="Filter lightpaths"
          placeholder={`Filter ${counted(lightpaths.length, "lightpath")} by end`}
          value={text}
          onInput={(event) => (setText(event.currentTarget.value), setWantsConverters(false))}
        />
        {plan.summary.converters > 0 && (
          <button aria-pressed={showsConverters} onClick={() => setWantsConverters(!showsConverters)}>
            ◆ Converters
          </button>
        )}
        {!showsConverters && <PinListed lightpaths={lightpaths} listed={rows} />}
        {scope && !showsConverters && (
          <label>
            <input type="checkbox" checked={isScoped} onChange={() => setScoped(!isScoped)} />
            Only the {grouped(scope.members.size)} {scope.words}
          </label>
        )}
      </div>
      {showsConverters ? (
        <Converters plan={plan} />
      ) : (
        <VirtualTable
          label="Lightpaths"
          rows={rows}
          columns={columnsFor({ plan, scenario }, width, node)}
          sort={sort}
          onSort={setSort}
          isMarked={(index) => !isScoped && Boolean(scope?.members.has(index))}
          selected={chosenRow < 0 ? null : chosenRow}
          onSelect={(row) =>
            select(row === null ? (scope?.what ?? null) : { kind: "lightpath", index: rows[row] })
          }
        />
      )}
      <div class="route-detail" aria-live="polite" tabIndex={chosen === null ? undefined : 0}>
        {chosen !== null ? (
          <RouteDetail lightpath={lightpaths[chosen]} index={chosen} />
        ) : (
          <p class="muted">
            {showsConverters ? "Select a node to see it on the map." : hint(rows.length, lightpaths.length)}
          </p>
        )}
      </div>
      {chosen !== null && (
        <RouteByHand key={chosen} subject={lightpaths[chosen]} index={chosen}>
          <PinOne lightpath={lightpaths[chosen]} index={chosen} />
        </RouteByHand>
      )}
    </>
  );
}

/** @param {number} shown @param {number} all */
function hint(shown, all) {
  if (shown === 0) return "No lightpath matches. Clear the filter or the selection.";
  return `${shown < all ? `${grouped(shown)} of ${grouped(all)} shown. ` : ""}Select a lightpath to see its route.`;
}
