export {};
export { type FractionsProblem, type FractionsSolution, fitFractions } from "./mixture-fractions.ts";
