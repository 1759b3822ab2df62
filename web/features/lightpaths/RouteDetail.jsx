import { counted, frequenciesText, grouped } from "../../shared/format.js";
import { Wavelength } from "../../shared/plan/Wavelength.jsx";
import { details } from "../../shared/state/details.js";
import { PinMark } from "../pins/public.js";

/** @param {{lightpath: import("../../documents.js").Lightpath, index: number}} props */
export function RouteDetail({ lightpath, index }) {
  const [km, backupKm] = details.value?.km?.[index] ?? [];
  return (
    <>
      <Hops route={lightpath} km={km}>
        <PinMark index={index} />
        Lightpath {index + 1}
      </Hops>
      {lightpath.backup && (
        <Hops route={lightpath.backup} km={backupKm}>
          <span class="route-key dashed" />
          {lightpath.protection} backup
        </Hops>
      )}
    </>
  );
}

/** @param {{route: import("../../documents.js").Route & {converters: string[]}, km?: number | null, children: import("preact").ComponentChildren}} props */
function Hops({ route: { path, wavelengths, converters }, km, children }) {
  const thz = details.value?.thz;
  return (
    <>
      <p class="caption">
        {children} · {counted(wavelengths.length, "hop")} · {counted(converters.length, "converter")}
        <span class="with-units">
          {typeof km === "number" && ` · ${grouped(km)}\u00a0km`}
          {thz && ` · ${frequenciesText(wavelengths, thz)}\u00a0THz`}
        </span>
      </p>
      <ol>
        {path.map((name, hop) => (
          <li key={name}>
            {converters.includes(name) ? <span class="converts">◆ {name} (converts)</span> : name}{" "}
            {hop < wavelengths.length && <Wavelength wavelength={wavelengths[hop]} />}
          </li>
        ))}
      </ol>
    </>
  );
}
