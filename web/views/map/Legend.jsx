import "./Legend.css";

/** @param {{highestLoad: number, isDirected: boolean, hasConverters: boolean}} props */
export function Legend({ highestLoad, isDirected, hasConverters }) {
  return (
    <div class="legend muted">
      <span>{isDirected ? "Load per direction" : "Load"}</span>
      <span class="scale">
        0<span class="ramp" />
        {highestLoad}
      </span>
      {hasConverters && (
        <span>
          <span class="converter-key">◆</span> Converter
        </span>
      )}
    </div>
  );
}
