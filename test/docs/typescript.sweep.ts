import { test } from "vitest";
import { examplesOf, expectToRun, SOURCES } from "./examples.ts";

test.for(examplesOf(SOURCES).map((example) => [example.place, example]))(
  "%s runs, and prints what it states",
  ([, example]) => expectToRun(example),
);
