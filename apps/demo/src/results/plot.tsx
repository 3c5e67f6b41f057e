import type { JSX } from "preact";

/** A picture from `@va/plot`, set in the page so that it takes the page's ink and type. */
export function Plot({ svg }: { svg: string }): JSX.Element {
  // @va/plot escapes all the text that it is given.
  return <div class="plot" dangerouslySetInnerHTML={{ __html: svg }} />;
}
