import "./ScenarioHeading.css";
import { scenario } from "../state/store.js";
import { counted } from "./format.js";

export function ScenarioHeading() {
  if (!scenario.value) return null;
  const { name, description, nodes, links, demands, traffic = "duplex" } = scenario.value;
  const facts = [
    counted(nodes.length, "node"),
    counted(links.length, "link"),
    counted(demands.length, `${traffic} demand`),
  ];
  return (
    <div class="scenario-heading">
      <h2>{name || "Untitled network"}</h2>
      <p class="muted">{facts.join(" · ")}</p>

      <p class="muted description" title={description}>
        {description}
      </p>
    </div>
  );
}
