import { type Core, type LoadedProblem, unwrap } from "./core.ts";
import type { CoreRequest } from "./core-types.ts";
import type { CacheableSystem } from "./protocol.ts";
import { unpackedProblem, unpackedStart } from "./unpack.ts";

/** The last problem that was read, since reading a large one takes longer than many a solve. */
export class ProblemCache {
  private kept: { key: string; loaded: LoadedProblem } | undefined;

  /** `use` must not keep the problem: the next call may free it. `resume` comes after each wait. */
  async with<Value>(
    core: Core,
    { key, problem, x0 }: CacheableSystem,
    resume: () => void,
    use: (loaded: LoadedProblem, x0: CoreRequest["x0"]) => Value,
  ): Promise<Value> {
    const start = await unpackedStart(x0);
    resume();
    if (key !== undefined && this.kept?.key === key) return use(this.kept.loaded, start);
    const plain = await unpackedProblem(problem);
    resume();
    this.kept?.loaded.delete();
    this.kept = undefined;
    const loaded = unwrap(core.loadProblem(plain));
    if (key !== undefined) this.kept = { key, loaded };
    try {
      return use(loaded, start);
    } finally {
      if (key === undefined) loaded.delete();
    }
  }
}
