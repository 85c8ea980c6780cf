/** The postMessage interface of a framed page. docs/embedding.md describes it. */

import { type Fields, isRecord } from "../../engine/fields.ts";

const protocol = "krylov-lab";
const version = 1;

export interface FramedPage {
  languages: readonly string[];
  setLanguage(language: string): void;
  /** The lab of that id, or the first. */
  labFor(id: string | undefined): Element | undefined;
  /** Sends whatever a host needs on arriving, such as the progress so far. */
  greet(): void;
}

export type Send = (type: string, content?: object) => void;

/** The origin that the address names, or else the page's own. */
function trustedOrigin(): string | undefined {
  const named = [location.search, location.hash].map((part) =>
    new URLSearchParams(part.slice(1)).get("origin"),
  );
  try {
    const { origin, protocol } = new URL(named.find(Boolean) ?? location.href);
    return /^https?:$/.test(protocol) ? origin : undefined;
  } catch {
    return undefined;
  }
}

const isOptionalRecord = (value: unknown): boolean => value === undefined || isRecord(value);

function setExperiment(
  page: FramedPage,
  { lab: id, experiment, figure, state, ...extra }: Fields,
): string | undefined {
  const sound =
    isRecord(experiment) &&
    [figure, state].every(isOptionalRecord) &&
    (id === undefined || typeof id === "string");
  if (!sound || Object.keys(extra).length > 0) return "bad-message";
  const lab = page.labFor(id);
  if (!lab) return "unknown-lab";
  lab.removeAttribute("loading");
  // The lab checks the rest, and reports it as an error of its own.
  Object.assign(lab, {
    experiment,
    figure,
    state: { compact: figure !== undefined, ...(state as object) },
  });
  return undefined;
}

/** Gives the code of what is wrong with it, if anything. */
function handleMessage(
  page: FramedPage,
  { protocol: _protocol, version: spoken, type, ...content }: Fields,
  hello: () => void,
): string | undefined {
  if (spoken !== version) return "unknown-version";
  if (type === "set-experiment") return setExperiment(page, content);
  if (type === "hello") {
    hello();
    return undefined;
  }
  if (type !== "set-language") return "unknown-type";
  const language = page.languages.find((each) => each === content.language);
  if (language === undefined) return "unknown-language";
  page.setLanguage(language);
  return undefined;
}

/** Only the parent window is heard or spoken to, and only while it has the trusted origin. */
export function openBridge(page: FramedPage): { send: Send; hello(): void } {
  const origin = parent === window ? undefined : trustedOrigin();
  const send: Send = (type, content) => {
    if (origin) parent.postMessage({ protocol, version, type, ...content }, origin);
  };
  const hello = (): void => {
    const labs = [...document.querySelectorAll("main krylov-lab[id]")].map(({ id }) => id);
    send("ready", { language: document.documentElement.lang, languages: page.languages, labs });
    page.greet();
  };
  addEventListener("message", ({ source, origin: from, data }) => {
    if (
      !origin ||
      source !== parent ||
      from !== origin ||
      !isRecord(data) ||
      data.protocol !== protocol
    )
      return;
    const code = handleMessage(page, data, hello);
    if (code) send("error", { code });
  });
  for (const type of ["step", "result", "error"] as const) {
    document.addEventListener(`krylov-${type}`, ({ target, detail }) =>
      send(type, { lab: (target as Element).id, ...detail }),
    );
  }
  return { send, hello };
}
