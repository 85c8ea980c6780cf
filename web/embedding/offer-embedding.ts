/** The dialog behind the Embed button is a script of its own, which students never load. */

import { loadScript } from "../io/load-script.ts";
import type { PackageParts } from "../packaging/package-parts.ts";
import type { EmbedSubject } from "./snippets.ts";

declare global {
  var KrylovEmbedding: ((subjects: EmbedSubject[]) => void) | undefined;
  var KrylovKit: PackageParts | undefined;
}

export function siteRoot(): URL {
  return new URL(".", document.querySelector<HTMLLinkElement>("link[rel=stylesheet]")?.href);
}

export async function offerEmbedding(subjects: EmbedSubject[]): Promise<boolean> {
  if (!globalThis.KrylovEmbedding) await loadScript(new URL("embedding.js", siteRoot()));
  globalThis.KrylovEmbedding?.(subjects);
  return globalThis.KrylovEmbedding !== undefined;
}

/** The lesson, and each of its figures as the reader has set it. */
export function subjectsOfLesson(): EmbedSubject[] {
  const figures = [
    ...document.querySelectorAll<HTMLElementTagNameMap["krylov-lab"]>("figure > krylov-lab"),
  ];
  return [
    {
      name: document.querySelector("h1")?.textContent ?? "",
      slug: document.body.dataset.page ?? "",
    },
    ...figures.map((lab) => ({
      name: lab.parentElement?.querySelector("figcaption b")?.textContent?.replace(/\.$/, "") ?? "",
      attributes: {
        experiment: lab.getAttribute("experiment") ?? "",
        figure: lab.getAttribute("figure") ?? "{}",
        state: JSON.stringify(lab.state),
      },
    })),
  ];
}
