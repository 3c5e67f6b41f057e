// npm run figures: redraws the paper's three figures into out/.
import { generate } from "@va/core";
import { AS_PRINTED, figure1, figure2, figure3 } from "./paper.ts";
import { savePicture } from "./save.ts";

const { mixture } = await generate(AS_PRINTED);
const fractions = mixture?.fractions.map((fraction) => fraction.toFixed(3));
console.log(`Example 1 has the area fractions ${fractions?.join(", ")}. The figures:`);
await savePicture("paper-figure-1", figure1());
await savePicture("paper-figure-2", await figure2());
await savePicture("paper-figure-3", await figure3());
