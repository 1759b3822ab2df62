import "./pins.css";
import { Icon } from "../../shared/controls/Icon.jsx";
import { GLOSSARY } from "../../shared/controls/glossary.js";
import { grouped } from "../../shared/format.js";
import { canPin, pin, pinAndSelect, pinOf, pinsKeptBy, release } from "./pins.js";

/** @typedef {import("../../documents.js").Lightpath} Lightpath */

const PIN = "M6.5 3h7M8 3v5.5L5 12h10l-3-3.5V3M10 12v5.5";

/** @param {{index: number}} props */
export function PinMark({ index }) {
  if (pinsKeptBy([index]).length === 0) return null;
  return (
    <span class="pin-mark" role="img" aria-label="pinned" title="Pinned">
      <Icon path={PIN} />
    </span>
  );
}

/** @param {{lightpath: Lightpath, index: number}} props */
export function PinOne({ lightpath, index }) {
  const kept = pinsKeptBy([index]);
  return (
    <button
      disabled={!canPin.value}
      title={GLOSSARY.pinned}
      onClick={() => (kept.length > 0 ? release(kept) : pinAndSelect(pinOf(lightpath), []))}
    >
      {kept.length > 0 ? "Release" : "Pin"}
    </button>
  );
}

/** For the lightpaths that the list shows. @param {{lightpaths: Lightpath[], listed: number[]}} props */
export function PinListed({ lightpaths, listed }) {
  const kept = pinsKeptBy(listed);
  const [isWhole, isAllPinned] = [listed.length === lightpaths.length, kept.length === listed.length];
  const which = isWhole ? "the plan" : listed.length > 1 ? `these ${grouped(listed.length)}` : "this one";
  const pinAll = () =>
    pin(
      listed.map((index) => pinOf(lightpaths[index])),
      kept,
    );
  if (listed.length === 0) return null;
  return (
    <>
      <button
        disabled={!canPin.value}
        title={GLOSSARY.pinned}
        onClick={isAllPinned ? () => release(kept) : pinAll}
      >
        {isAllPinned ? "Release" : "Pin"} {which}
      </button>
      {!isWhole && !isAllPinned && kept.length > 0 && (
        <button disabled={!canPin.value} onClick={() => release(kept)}>
          Release {grouped(kept.length)}
        </button>
      )}
    </>
  );
}
