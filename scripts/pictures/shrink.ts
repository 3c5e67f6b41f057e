import UPNG from "upng-js";

/** The size to aim for. Every version of a picture stays in the repository for ever. */
const AIM_BYTES = 60_000;
/** The sizes of palette to try. With fewer colours than the last, a scale of colour shows bands. */
const PALETTES = [256, 128, 64, 48];

/**
 * Makes a small file of a PNG that was drawn at twice its size: half as wide, and with the largest
 * palette that meets the aim.
 */
export function shrink(png: Uint8Array): Uint8Array {
  const image = UPNG.decode(new Uint8Array(png).buffer);
  const [width, height] = [image.width >> 1, image.height >> 1];
  const large = new Uint8Array(UPNG.toRGBA8(image)[0]);
  const small = new Uint8Array(4 * width * height);
  const row = 4 * image.width;
  for (let k = 0; k < small.length; k++) {
    const [pixel, channel] = [k >> 2, k & 3];
    const at = 2 * row * Math.floor(pixel / width) + 8 * (pixel % width) + channel;
    small[k] = (large[at] + large[at + 4] + large[at + row] + large[at + row + 4] + 2) >> 2;
  }
  let file = new Uint8Array();
  for (const colours of PALETTES) {
    file = new Uint8Array(UPNG.encode([small.slice().buffer], width, height, colours));
    if (file.length <= AIM_BYTES) break;
  }
  return file;
}
