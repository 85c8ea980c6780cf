import type { Frame } from "../engine/core-types.ts";
import type { CppSources, Statement, Token } from "./cpp-sources.ts";

/** What the C++ tab shows at one step. */
export interface CppPage {
  /** The method's own file, then the others that hold a statement of its listing. */
  files: string[];
  file: string;
  lines: Token[][];
  /** Of the current line. It may be in another file than the one shown. */
  statement: Statement | undefined;
}

/** The state of a lab's C++ tab: whether the text has come, and which file is open. */
export class CppViewer {
  status: "unused" | "loading" | "failed" | "ready" = "unused";
  private sources: CppSources | undefined;
  private picked: { file: string; frame: Frame } | undefined;

  constructor(
    private readonly fetchSources: () => Promise<CppSources>,
    private readonly changed: () => void,
  ) {}

  async load(): Promise<void> {
    if (this.status === "loading" || this.status === "ready") return;
    this.status = "loading";
    try {
      this.sources = await this.fetchSources();
      this.status = "ready";
    } catch {
      this.status = "failed";
    }
    this.changed();
  }

  retry(): void {
    void this.load();
    this.changed();
  }

  /** The file stays open until the next step, which goes to its own statement again. */
  pick(file: string, frame: Frame): void {
    this.picked = { file, frame };
    this.changed();
  }

  /** The first call starts loading. `lineIds` are those of the listing as it is shown. */
  pageFor(method: string, lineIds: readonly string[], frame: Frame): CppPage | undefined {
    if (this.status === "unused") void this.load();
    const source = this.sources?.methods[method];
    if (!source) return undefined;
    const statement = source.statements[frame.line];
    const others = lineIds.flatMap((id) => source.statements[id]?.file ?? []);
    // A run opens in the shared loop, but a student who opens the tab has come for the method.
    const followed = frame.line === "given" ? source.file : (statement?.file ?? source.file);
    const file = this.picked?.frame === frame ? this.picked.file : followed;
    return {
      files: [...new Set([source.file, ...others])],
      file,
      lines: this.sources?.files[file] ?? [],
      statement,
    };
  }
}
