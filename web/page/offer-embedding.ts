/** The dialog behind the Embed button is a script of its own, which students never load. */

import type { Subject } from "../embedding/snippets.ts";
import type { Kit } from "../packaging/kit.ts";

declare global {
  var KrylovEmbedding: ((subjects: Subject[]) => void) | undefined;
  var KrylovKit: Kit | undefined;
}

export function siteRoot(): URL {
  return new URL(".", document.querySelector<HTMLLinkElement>("link[rel=stylesheet]")?.href);
}

/** By a tag, which also works from disk. Whether it came. */
export function loadScript(name: string): Promise<boolean> {
  return new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), {
      src: new URL(name, siteRoot()).href,
      onload: () => resolve(true),
      onerror: () => resolve(false),
    });
    document.head.append(script);
  });
}

export async function offerEmbedding(subjects: Subject[]): Promise<boolean> {
  if (!globalThis.KrylovEmbedding) await loadScript("embedding.js");
  globalThis.KrylovEmbedding?.(subjects);
  return globalThis.KrylovEmbedding !== undefined;
}

/** The lesson, and each of its figures as the reader has set it. */
export function subjectsOfLesson(): Subject[] {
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
