// The types of @va/orientations as released. Written by `npm run api`; do not edit.
export {
  BungeAngles,
  bungeToMatrix,
  bungeToQuaternion,
  Direction,
  ipfColour,
  MeasuredOrientations,
  measuredTexture,
  parseTexture,
  Random,
  Texture,
};

type BungeAngles = readonly [phi1: number, Phi: number, phi2: number];
declare function bungeToMatrix([phi1, Phi, phi2]: BungeAngles): number[];
declare function bungeToQuaternion([phi1, Phi, phi2]: BungeAngles): [
  w: number,
  x: number,
  y: number,
  z: number,
];
declare function ipfColour(angles: BungeAngles, [x, y, z]: Direction): string;
interface MeasuredOrientations {
  readonly angles: readonly (readonly number[])[];
  readonly weights?: readonly number[];
}
declare function measuredTexture(measured: MeasuredOrientations): Texture;
declare function parseTexture(spec: string): Texture;
type Random = () => number;
interface Texture {
  draw(count: number, random: Random): BungeAngles[];
}
type Direction = readonly [number, number, number];
