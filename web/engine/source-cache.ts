import { type Core, type Source, unwrap } from "./core.ts";
import type { CoreRequest } from "./core-types.ts";
import type { Keyed } from "./protocol.ts";
import { unpackedProblem, unpackedStart } from "./unpack.ts";

/** The last problem that was read, since reading a large one takes longer than many a solve. */
export class SourceCache {
  private kept: { key: string; source: Source } | undefined;

  /** `use` must not keep the source: the next call may free it. */
  async with<Value>(
    core: Core,
    { key, problem, x0 }: Keyed,
    use: (source: Source, x0: CoreRequest["x0"]) => Value,
  ): Promise<Value> {
    const start = await unpackedStart(x0);
    if (key !== undefined && this.kept?.key === key) return use(this.kept.source, start);
    const plain = await unpackedProblem(problem);
    this.kept?.source.delete();
    this.kept = undefined;
    const source = unwrap(core.openSource(plain));
    if (key !== undefined) this.kept = { key, source };
    try {
      return use(source, start);
    } finally {
      if (key === undefined) source.delete();
    }
  }
}
