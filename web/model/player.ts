import type { Move } from "./timeline.ts";

export const speeds = {
  slow: { move: "nextLine", milliseconds: 1200 },
  fast: { move: "nextLine", milliseconds: 200 },
  byIteration: { move: "nextIteration", milliseconds: 200 },
} as const satisfies Record<string, { move: Move; milliseconds: number }>;

export type Speed = keyof typeof speeds;

/** Presses "next" on a timer, until `advance` says that there is nothing left. */
export class Player {
  speed: Speed = "slow";
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly advance: (move: Move) => boolean) {}

  get playing(): boolean {
    return this.timer !== undefined;
  }

  play(): void {
    this.pause();
    const { move, milliseconds } = speeds[this.speed];
    if (this.advance(move)) this.timer = setTimeout(() => this.play(), milliseconds);
  }

  pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
