import { test } from "vitest";
import { expectExamplesToSucceed, HELP_PAGES } from "./help.ts";

test.for(HELP_PAGES)("the examples of va %s succeed", (page) => expectExamplesToSucceed(page));
