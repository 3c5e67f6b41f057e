import { expect, test } from "vitest";
import { parseDistribution, raise } from "../src/index.ts";
import { expectClose } from "./helpers.ts";

test.each(["lognormal", "gamma", "weibull"])("%s has the mean and sd that it is given", (name) => {
  for (const sd of [0.002, 0.5, 2, 9]) {
    const law = parseDistribution(`${name}:mean=3,sd=${sd}`);
    expectClose(law.mean, 3);
    expectClose(Math.sqrt(raise(law, 2).mean - 9), sd, 1e-6);
  }
});

test.each([
  ["constant:value=1e+3+constant:value=2E+3", 1500],
  ["constant:value=1,share=0.9 + constant:value=11", 2],
  ["constant:value=1,share=3+constant:value=5,share=1", 2],
  [" Power_Law : exponent = 3, min = +.5, max = inf ", 1],
  ["exponential:mean=2,min=5", 7],
  ["lognormal:mu=0,sigma=1", Math.exp(0.5)],
])("%s has the mean %d", (spec, mean) => {
  expectClose(parseDistribution(spec).mean, mean);
});

test.each([
  ["", /unknown law/],
  ["cauchy:mean=1", /unknown law "cauchy".*power-law/],
  ["constructor:value=1", /unknown law/],
  ["constant:value=1+", /unknown law ""/],
  ["lognormal:mean=1", /needs sd/],
  ["lognormal:mean=1,std=2", /no key "std"; write lognormal:mean=…,sd=…/],
  ["lognormal:mean=1,sigma=2", /cannot take mean and sigma together/],
  ["lognormal:mean=1,mean=2", /twice/],
  ["lognormal:mean=-1,sd=1", /mean must be a positive number/],
  ["lognormal:mean=1,5,sd=1", /point in decimals/],
  ["exponential:mean=3km", /without a unit/],
  ["exponential:mean=", /must be a number/],
  ["power-law:exponent=2,min=3,max=1", /above max.*swap/],
  ["power-law:exponent=2,min=-1", /min must be/],
  ["power-law:exponent=2,min=0,max=1", /min above 0/],
  ["power-law:exponent=1,min=1", /give it a max/],
  ["uniform:min=2,max=2", /constant:value=2/],
  ["constant:value=1,share=1+constant:value=2", /give each law a share/],
  ["poisson-voronoi:dimension=4", /2 or 3/],
])("%s is refused with its cause", (spec, message) => {
  expect(() => parseDistribution(spec)).toThrow(RangeError);
  expect(() => parseDistribution(spec)).toThrow(message);
});
