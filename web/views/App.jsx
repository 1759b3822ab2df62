import "./App.css";
import { DropZone } from "./DropZone.jsx";
import { Messages } from "./Messages.jsx";
import { ScenarioHeading } from "./ScenarioHeading.jsx";
import { TopBar } from "./TopBar.jsx";
import { NetworkMap } from "./map/NetworkMap.jsx";
import { Panel } from "./panel/Panel.jsx";

export function App() {
  return (
    <div class="app">
      <TopBar />
      <main class="workspace">
        <section class="stage" aria-label="Network">
          <ScenarioHeading />
          <NetworkMap />
          <Messages />
        </section>
        <Panel />
      </main>
      <DropZone />
    </div>
  );
}
