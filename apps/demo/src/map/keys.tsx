import type { Domain } from "@va/domain";
import { colourScale } from "@va/plot";
import type { JSX } from "preact";
import { formatNumber } from "../format.ts";
import type { Outcome } from "../work/library.worker.ts";

const LONGEST_BAR = 110;

/** A bar of a round length, for a map with `scale` pixels to a unit. */
export function ScaleBar({ scale, domain }: { scale: number; domain: Domain }): JSX.Element | null {
  if (!(scale > 0)) return null;
  const power = 10 ** Math.floor(Math.log10(LONGEST_BAR / scale));
  const length = power * ([5, 2].find((digit) => digit * power * scale <= LONGEST_BAR) ?? 1);
  const unit = domain.projection?.unit ?? "";
  const inKilometres = unit === "m" && length >= 1000;
  return (
    <div class="scale-bar">
      <i style={{ width: `${length * scale}px` }} />
      {inKilometres ? `${formatNumber(length / 1000)} km` : `${formatNumber(length)} ${unit}`}
    </div>
  );
}

/** The key to the colours of a map. */
export function ColourKey({ outcome: { range, result } }: { outcome: Outcome }): JSX.Element {
  const { min, max, log, colour } = colourScale(range);
  const stops = Array.from({ length: 13 }, (_, k) =>
    colour(log ? min * (max / min) ** (k / 12) : min + ((max - min) * k) / 12),
  );
  const { dimension, projection } = result.domain;
  return (
    <div class="colour-key">
      <span class="muted">
        {dimension === 2 ? "Area" : "Volume"}
        {projection && `, ${projection.unit}²`}
        {log && " (log)"}
      </span>
      {min < max && formatNumber(min)}
      <i style={{ background: `linear-gradient(to right, ${stops.join(",")})` }} />
      {formatNumber(max)}
    </div>
  );
}
