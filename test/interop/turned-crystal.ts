// One orientation, with its matrix written out here so that it owes nothing to the code under test.
const ANGLES = { phi1: 30, Phi: 40, phi2: 50 };

/** The columns that give each of some grains the Bunge angles 30°, 40° and 50°. */
export function turnedColumns(count: number): { name: string; values: Float64Array }[] {
  return Object.entries(ANGLES).map(([name, angle]) => ({
    name,
    values: new Float64Array(count).fill(angle),
  }));
}

const [a, b, c] = Object.values(ANGLES).map((angle) => (angle * Math.PI) / 180);
const { sin, cos } = Math;

/** The sample's x, y and z axes in the frame of such a crystal: the columns of Bunge's matrix. */
export const TURNED_AXES: number[][] = [
  [
    cos(a) * cos(c) - sin(a) * sin(c) * cos(b),
    -cos(a) * sin(c) - sin(a) * cos(c) * cos(b),
    sin(a) * sin(b),
  ],
  [
    sin(a) * cos(c) + cos(a) * sin(c) * cos(b),
    -sin(a) * sin(c) + cos(a) * cos(c) * cos(b),
    -cos(a) * sin(b),
  ],
  [sin(c) * sin(b), cos(c) * sin(b), cos(b)],
];
