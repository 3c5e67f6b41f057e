import { Resvg } from "@resvg/resvg-js";

/** Renders SVG with resvg, which also proves it well-formed, and gives the colour at a point. */
export function render(svg: string): (x: number, y: number) => string {
  const { pixels, width } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  return (x, y) => {
    const at = 4 * (Math.floor(y) * width + Math.floor(x));
    return `#${pixels.toString("hex", at, at + 3)}`;
  };
}

/** The lines of text, with `^` before a raised exponent. */
export function texts(svg: string): string[] {
  return [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, markup]) =>
    markup.replaceAll(/<tspan dy="-5"[^>]*>/g, "^").replaceAll(/<[^>]*>/g, ""),
  );
}

/** The first dots and line of a chart with log-log axes, read off against its labels as a reader would. */
export function readChart(svg: string): { dots: number[][]; line: number[][] } {
  const [marks] = svg.split('class="legend"');
  const ruler = (anchor: string, coordinate: 1 | 2, shift: number): ((page: number) => number) => {
    const pattern = `<text x="([-\\d.]+)" y="([-\\d.]+)" fill="currentColor" text-anchor="${anchor}">(\\d.*?)</text>`;
    const labels = [...marks.matchAll(new RegExp(pattern, "g"))].map((match) => {
      const text = texts(match[0])[0].replace("−", "-").replace("×10^", "e").replace("10^", "1e");
      return [Number(match[coordinate]) - shift, Number(text)];
    });
    const [[p, a], [q, b]] = [labels[0], labels[labels.length - 1]];
    return (page) => a * (b / a) ** ((page - p) / (q - p));
  };
  const [x, y] = [ruler("middle", 1, 0), ruler("end", 2, 4.5)];
  const points = (text: string, pattern: RegExp): number[][] =>
    [...text.matchAll(pattern)].map(([, across, down]) => [x(Number(across)), y(Number(down))]);
  const [, path = ""] = /<path d="([^"]*)"[^>]*class="line"/.exec(marks) ?? [];
  return {
    dots: points(marks, /cx="([\d.]+)" cy="([\d.]+)"/g),
    line: points(path, /([\d.]+) ([\d.]+)/g),
  };
}
