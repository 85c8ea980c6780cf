/** The events that tell a page what its lab has come to show. */

import type { CoreRun } from "../engine/core-types.ts";
import type { Coded } from "../engine/types.ts";
import type { Translator } from "../i18n/translator.ts";
import type { Playback } from "../model/playback.ts";
import { listingEdition } from "../model/state.ts";

type Summary = Pick<
  CoreRun,
  "status" | "reason" | "iterations" | "products" | "trueResidual" | "residuals"
>;

interface Details {
  "krylov-result": { runs: (Summary & { method: string })[] };
  "krylov-step": {
    position: number;
    edition: number;
    lines: number;
    line: string;
    iteration: number;
  };
  "krylov-error": { code: string; message: string };
}

export class LabEvents {
  private readonly last = new Map<string, unknown>();

  constructor(private readonly host: HTMLElement) {}

  follow(t: Translator, { loaded, frame }: Playback, error: Coded | undefined): void {
    this.fire("krylov-error", error, (coded) => ({ code: coded.code, message: t.error(coded) }));
    this.fire("krylov-result", loaded?.runs, (runs) => ({
      runs: runs.map(({ status, reason, iterations, products, trueResidual, residuals }, i) => {
        const method = loaded?.requests[i]?.method.name ?? "";
        return {
          method,
          status,
          reason,
          iterations,
          products,
          trueResidual,
          residuals: [...residuals],
        };
      }),
    }));
    this.fire("krylov-step", frame, ({ position, line, iteration }) => ({
      position,
      edition: listingEdition,
      lines: loaded?.outline.length ?? 0,
      line,
      iteration,
    }));
  }

  /** Once for each new `value`. */
  private fire<Type extends keyof Details, Value>(
    type: Type,
    value: Value | undefined,
    detail: (value: Value) => Details[Type],
  ): void {
    if (value === this.last.get(type)) return;
    this.last.set(type, value);
    if (value)
      this.host.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: detail(value) }));
  }
}

type Events = { [Type in keyof Details]: CustomEvent<Details[Type]> };

declare global {
  interface DocumentEventMap extends Events {}
}
