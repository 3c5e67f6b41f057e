// Vite's scan for dependencies takes a .tsx file with a glob import for React's, so the glob stands here.
import { type Preset, thumbnailOf } from "../settings/presets.ts";

/** The addresses of the pictures that `scripts/thumbnails.ts` draws. */
const THUMBNAILS = import.meta.glob<string>("./thumbnails/*.webp", {
  eager: true,
  query: "?no-inline",
  import: "default",
});

/** The address of an example's thumbnail. */
export const thumbnailAddress = (preset: Preset): string =>
  THUMBNAILS[`./thumbnails/${thumbnailOf(preset)}`];
