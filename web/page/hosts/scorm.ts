/** A lesson's side of SCORM 1.2. */

import type { Tally } from "../progress/progress.ts";
import { type Suspended, suspendedFrom, suspendText } from "./suspend-data.ts";

interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
}

function apiAbove(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: Api };
      if (typeof API?.LMSInitialize === "function") return API;
    } catch {
      // A window of another origin; one further up may still be ours.
    }
  }
  return undefined;
}

/** Some platforms answer with a boolean. */
const succeeded = (answer: unknown): boolean => String(answer) === "true";

function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

export class ScormSession {
  readonly suspended: Suspended | undefined;
  private readonly keepsData: boolean;
  private open: boolean;

  private constructor(private readonly api: Api) {
    const found = suspendedFrom(this.get("cmi.suspend_data"));
    this.suspended = found === "newer" ? undefined : found;
    // What a newer release wrote is left for it.
    this.keepsData = found !== "newer";
    this.open = true;
  }

  /** Undefined where the page was not launched by one. */
  static connect(): ScormSession | undefined {
    const api = apiAbove(window) ?? apiAbove(window.opener ?? top?.opener ?? null);
    return api && succeeded(api.LMSInitialize("")) ? new ScormSession(api) : undefined;
  }

  /** Whether the platform took it. A score or a completion is never taken back. */
  record(state: Suspended, { score, solved, total }: Tally): boolean {
    if (!this.open || ["review", "browse"].includes(this.get("cmi.core.lesson_mode"))) return false;
    const finished = ["completed", "passed"].includes(this.get("cmi.core.lesson_status"));
    const values = {
      ...(this.keepsData && { "cmi.suspend_data": suspendText(state) }),
      ...(total > 0 && {
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        "cmi.core.score.raw": String(Math.max(score, Number(this.get("cmi.core.score.raw")) || 0)),
      }),
      ...(!finished && { "cmi.core.lesson_status": solved === total ? "completed" : "incomplete" }),
      "cmi.core.session_time": timespan(performance.now()),
      "cmi.core.exit": "suspend",
    };
    const answers = Object.entries(values).map(([name, value]) =>
      this.api.LMSSetValue(name, value),
    );
    return [...answers, this.api.LMSCommit("")].every(succeeded);
  }

  finish(): void {
    if (this.open) this.api.LMSFinish("");
    this.open = false;
  }

  private get(name: string): string {
    return String(this.api.LMSGetValue(name) ?? "");
  }
}
