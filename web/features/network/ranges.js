// Wavelengths as they are typed: "1-4, 7".
import { range } from "d3-array";
import { typedNumber } from "../../shared/format.js";

/** What is no number or range stays text, for the engine to refuse by name. @param {string} text */
export function fromRanges(text) {
  const parts = text
    .replace(/\s*[-–]\s*/g, "-")
    .split(/[\s,;]+/)
    .filter(Boolean);
  const wavelengths = parts.flatMap((part) => {
    const [first, last] = /^(\d{1,5})-(\d{1,5})$/.exec(part)?.slice(1).map(Number) ?? [];
    return first <= last ? range(first, last + 1) : typedNumber(part);
  });
  return [...new Set(wavelengths)].sort((one, other) => one - other);
}

/** @param {number[]} wavelengths */
export function toRanges(wavelengths) {
  const all = new Set(wavelengths);
  const sorted = [...all].sort((one, other) => one - other);
  const lasts = sorted.filter((each) => !all.has(each + 1));
  return sorted
    .filter((each) => !all.has(each - 1))
    .map((first, at) => (first === lasts[at] ? first : `${first}-${lasts[at]}`))
    .join(", ");
}
