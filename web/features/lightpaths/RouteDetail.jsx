import { counted, frequenciesText, grouped } from "../../shared/format.js";
import { Wavelength } from "../../shared/plan/Wavelength.jsx";
import { details } from "../../shared/state/details.js";
import { slotsOf } from "../../shared/state/selection.js";
import { PinMark } from "../pins/public.js";

/** @param {{lightpath: import("../../documents.js").Lightpath, index: number}} props */
export function RouteDetail({ lightpath, index }) {
  const [km, backupKm] = details.value?.km?.[index] ?? [];
  const [slots, { mode, gbps = 0 }] = [slotsOf(lightpath), lightpath];
  return (
    <>
      <Hops route={lightpath} km={km} slots={slots}>
        <PinMark index={index} />
        Lightpath {index + 1}
        {mode && <span class="with-units">{` · ${mode} · ${grouped(gbps)}\u00a0Gb/s`}</span>}
        {slots && ` · ${counted(slots, "slot")}`}
      </Hops>
      {lightpath.backup && (
        <Hops route={lightpath.backup} km={backupKm} slots={slots}>
          <span class="route-key dashed" />
          {lightpath.protection} backup
        </Hops>
      )}
    </>
  );
}

/** @param {{route: import("../../documents.js").Route & {converters: string[]}, km?: number | null, slots?: number, children: import("preact").ComponentChildren}} props */
function Hops({ route: { path, wavelengths, converters, regenerators = [] }, km, slots, children }) {
  const thz = details.value?.thz;
  return (
    <>
      <p class="caption">
        {children} · {counted(wavelengths.length, "hop")} · {counted(converters.length, "converter")}
        {regenerators.length > 0 && ` · ${counted(regenerators.length, "regenerator")}`}
        <span class="with-units">
          {typeof km === "number" && ` · ${grouped(km)}\u00a0km`}
          {thz && ` · ${frequenciesText(wavelengths, thz, slots)}\u00a0THz`}
        </span>
      </p>
      <ol>
        {path.map((name, hop) => (
          <li key={name}>
            {converters.includes(name) ? (
              <span class="converts">◆ {name} (converts)</span>
            ) : regenerators.includes(name) ? (
              <span class="regenerates">▲ {name} (regenerates)</span>
            ) : (
              name
            )}{" "}
            {hop < wavelengths.length && <Wavelength wavelength={wavelengths[hop]} slots={slots} />}
          </li>
        ))}
      </ol>
    </>
  );
}
