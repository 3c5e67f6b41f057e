import { effect, signal } from "@preact/signals";

const system = matchMedia("(prefers-color-scheme: dark)");

/** Whether the page is dark. It follows the system until the user switches it. */
export const dark = signal(system.matches);

system.addEventListener("change", ({ matches }) => {
  dark.value = matches;
});
effect(() => {
  document.documentElement.dataset.theme = dark.value ? "dark" : "light";
});
