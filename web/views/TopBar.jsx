import "./TopBar.css";
import { useRef } from "preact/hooks";
import icon from "../icon.svg";
import { exampleId, openExample, openFiles } from "../state/opening.js";
import { catalog } from "../state/store.js";
import { ExportButton } from "./export/ExportButton.jsx";
import { ShareButton } from "./share/ShareButton.jsx";

export function TopBar() {
  return (
    <header class="top-bar">
      <h1>
        <img src={icon} alt="" width="26" height="26" />
        Wavelane
      </h1>
      <select
        aria-label="Example"
        value={exampleId.value ?? ""}
        onChange={(event) => openExample(event.currentTarget.value)}
      >
        <option value="" disabled>
          Examples
        </option>
        {catalog.value?.examples.map(({ id, title, description }) => (
          <option key={id} value={id} title={description}>
            {title}
          </option>
        ))}
      </select>
      <OpenButton />
      <ExportButton />
      <ShareButton />
    </header>
  );
}

function OpenButton() {
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  /** @param {{currentTarget: HTMLInputElement}} event */
  function openChosen({ currentTarget }) {
    openFiles([...(currentTarget.files ?? [])]);
    // Otherwise choosing the same file again, after mending it, would fire no event.
    currentTarget.value = "";
  }
  return (
    <>
      <button
        title="Open a scenario, or a .net file together with its .trf"
        onClick={() => input.current?.click()}
      >
        Open…
      </button>
      <input ref={input} type="file" multiple hidden data-testid="open-file" onChange={openChosen} />
    </>
  );
}
