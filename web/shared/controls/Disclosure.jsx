import "./Disclosure.css";
import { useState } from "preact/hooks";

/** What was opened or closed stays so for the next link or demand. @type {Map<string, boolean>} */
const chosen = new Map();

/** Fields that few need, shown on request or once they are in use. @param {{title: string, isInUse: boolean, children: import("preact").ComponentChildren}} props */
export function Disclosure({ title, isInUse, children }) {
  const [isOpen, setOpen] = useState(chosen.get(title) ?? isInUse);
  /** @param {MouseEvent} event */
  function toggle(event) {
    event.preventDefault();
    chosen.set(title, !isOpen);
    setOpen(!isOpen);
  }
  return (
    <details class="disclosure" open={isOpen}>
      <summary onClick={toggle}>{title}</summary>
      {isOpen && children}
    </details>
  );
}
