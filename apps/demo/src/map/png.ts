import { inWorker } from "../work/job.ts";

/** Pixels of the PNG to one of the figure. */
const DETAIL = 3;

/** An SVG figure as a PNG. Only the page can read an SVG; the pixels are made and packed elsewhere. */
export async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const bitmap = await createImageBitmap(image, {
    resizeWidth: image.width * DETAIL,
    resizeHeight: image.height * DETAIL,
    resizeQuality: "high",
  });
  return inWorker((library) => library.call("png", bitmap));
}
