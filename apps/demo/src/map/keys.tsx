import { signal } from "@preact/signals";
import type { Domain } from "@va/domain";
import type { JSX } from "preact";
import { formatNumber } from "../format.ts";
import type { Key } from "./painter.worker.ts";

/** The key of the map on show. The painter works it out, as that takes a pass over all the cells. */
export const colourKey = signal<Key | undefined>();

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
export function ColourKey(): JSX.Element | null {
  if (!colourKey.value) return null;
  const { name, unit, scale, legend, unlisted, triangle } = colourKey.value;
  return (
    <div class="colour-key">
      <span class="muted">
        {name}
        {unit && `, ${unit}`}
        {scale?.log && " (log)"}
      </span>
      {scale && <ColourBar {...scale} />}
      {triangle && (
        <svg
          role="img"
          aria-label="The standard triangle: [001] is red, [101] green and [111] blue"
          width={triangle.width}
          height={triangle.height}
          dangerouslySetInnerHTML={{ __html: triangle.body }}
        />
      )}
      {legend.map(({ label, colour }) => (
        <span key={colour} class="category" title={label}>
          <b style={{ background: colour }} />
          {label}
        </span>
      ))}
      {unlisted > 0 && <span class="muted">and {formatNumber(unlisted)} more</span>}
    </div>
  );
}

function ColourBar({ min, max, stops }: NonNullable<Key["scale"]>): JSX.Element {
  return (
    <>
      {min < max && formatNumber(min)}
      <i style={{ background: `linear-gradient(to right, ${stops.join(",")})` }} />
      {formatNumber(max)}
    </>
  );
}
