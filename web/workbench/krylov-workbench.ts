import registry from "generated:registry";
import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type TemplateResult,
  unsafeCSS,
} from "lit";
import { keyed } from "lit/directives/keyed.js";
import { toCoded } from "../engine/error.ts";
import type { Coded } from "../engine/types.ts";
import { translatorFor } from "../i18n/languages.ts";
import { shownTheme } from "../page/theme.ts";
import analysisStyles from "../styles/analysis.css";
import figureStyles from "../styles/figure.css";
import labStyles from "../styles/lab.css";
import panelStyles from "../styles/panels.css";
import tokens from "../styles/tokens.css";
import benchStyles from "../styles/workbench.css";
import { type Bench, firstBench, type SourceKind, sourceOf, withInput } from "./bench.ts";
import { checkNumbers, type Verdict } from "./check-numbers.ts";
import { inputFromFile, withFiles } from "./files.ts";
import { Journal, type Page } from "./journal.ts";
import { OwnNumbers } from "./own-numbers.ts";
import { Race } from "./race.ts";
import { type Finished, finishedOf, pictureOf, rowsOf } from "./report.ts";
import { Inspector, systemSignature } from "./system.ts";
import type { Desk, DeskActions } from "./views/desk.ts";
import { pageView } from "./views/page.ts";

const blankProblems: Record<SourceKind, Bench["problem"]> = {
  builtIn: firstBench.problem,
  grid: {
    matrix: {
      cells: [
        ["2", "-1", ""],
        ["-1", "2", "-1"],
        ["", "-1", "2"],
      ],
    },
  },
  text: { matrix: { text: "" } },
  file: { matrix: { file: "", text: "" } },
};

/** The workbench page. docs/workbench.md describes it. */
export class KrylovWorkbench extends LitElement {
  static override styles: CSSResultGroup = [
    tokens,
    labStyles,
    panelStyles,
    analysisStyles,
    figureStyles,
    benchStyles,
  ].map(unsafeCSS);

  private page: Page | undefined;
  /** Counts the times that the whole page was replaced, as by Back. */
  private visit = 0;
  private mishap: Coded | undefined;
  private copied: string | undefined;
  private dragging = false;
  private readonly t = translatorFor(document.documentElement.lang);
  private readonly redraw = (): void => this.requestUpdate();
  private readonly inspector = new Inspector(() => this.inspected());
  private readonly race = new Race(this.redraw);
  private readonly journal = new Journal(() => this.addressChanged());
  private readonly ownNumbers = new OwnNumbers(this.inspector.engine, this.redraw);
  private wantsComparison = false;

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("popstate", () => this.restore());
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", this.redraw);
    new MutationObserver(this.redraw).observe(document.documentElement, {
      attributeFilter: ["data-theme"],
    });
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, (event) => this.drag(event));
    void this.restore();
  }

  private get bench(): Bench {
    return this.page?.bench ?? firstBench;
  }

  private async restore(): Promise<void> {
    let page: Page | undefined;
    this.mishap = undefined;
    try {
      page = await this.journal.restore();
    } catch (error) {
      this.mishap = toCoded(error);
    }
    // A link within the page, or a damaged one, leaves the work as it is.
    if (page || !this.page) this.open(page ?? { bench: firstBench, drafts: {} }, false);
    else this.show(this.page, false);
  }

  private open(page: Page, newEntry: boolean): void {
    this.visit++;
    this.race.cancel();
    this.show(page, newEntry);
    const missing = this.race.lanesOf(page.bench).some((lane) => lane?.state !== "done");
    this.wantsComparison = missing && (page.bench.view.compared ?? false);
    this.inspected();
    if (page.bench.view.open) void this.revealStepper();
  }

  private show(page: Page, newEntry: boolean, typing = false): void {
    this.page = page;
    this.journal.save(page, newEntry);
    this.inspector.follow(page.bench, typing);
    void this.ownNumbers.follow(page.bench.view.numbers?.text);
    this.requestUpdate();
  }

  /** What was compared, or is replaced whole, stays in the history for Back. */
  private change(bench: Bench, { typing = false, whole = false }): void {
    const old = this.bench;
    const sameSystem = systemSignature(bench) === systemSignature(old);
    if (!sameSystem) this.race.cancel();
    const { open, zoom } = bench.view;
    const keeps =
      open && sameSystem && bench.methods[open.run] === old.methods[old.view.open?.run ?? -1];
    const view = {
      ...bench.view,
      compared: false,
      open: keeps ? open : undefined,
      zoom: sameSystem ? zoom : undefined,
    };
    const drafts = { ...this.page?.drafts, [sourceOf(old)]: old.problem };
    this.wantsComparison = false;
    this.show({ bench: { ...bench, view }, drafts }, whole || (old.view.compared ?? false), typing);
  }

  /** A comparison waits until the system is known to be sound. */
  private inspected(): void {
    const { facts, working } = this.inspector;
    if (this.wantsComparison && !working) {
      this.wantsComparison = false;
      if (facts) void this.race.start(this.bench, facts.description.nonzeros);
    }
    this.requestUpdate();
  }

  private addressChanged(): void {
    for (const link of document.querySelectorAll<HTMLAnchorElement>(".switches a"))
      link.hash = location.hash;
    this.requestUpdate();
  }

  private drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.dragging = event.type === "dragover";
    if (event.type === "drop") this.actions.take([...event.dataTransfer.files]);
    this.requestUpdate();
  }

  private async reveal(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector(selector)?.scrollIntoView({ block: "nearest" });
  }

  private async revealStepper(): Promise<void> {
    await this.updateComplete;
    await this.renderRoot.querySelector("krylov-lab")?.settled();
    await this.reveal(".stepper");
  }

  private readonly actions: DeskActions = {
    edit: (bench, typing) => this.change(bench, { typing }),
    look: (changes) =>
      this.show(
        {
          drafts: {},
          ...this.page,
          bench: { ...this.bench, view: { ...this.bench.view, ...changes } },
        },
        false,
      ),
    switchSource: (source) => {
      if (source !== sourceOf(this.bench))
        this.change(
          { ...this.bench, problem: this.page?.drafts[source] ?? blankProblems[source] },
          {},
        );
    },
    take: (files, input) =>
      this.actions.attempt(async () => {
        const [file] = files;
        if (!file) return;
        const bench =
          input && input !== "matrix"
            ? withInput(this.bench, input, await inputFromFile(file, input))
            : await withFiles(this.bench, files, input);
        if (bench.view === this.bench.view) this.change(bench, { whole: true });
        else this.open({ bench, drafts: {} }, true);
        await this.reveal(".system");
      }),
    compare: () => {
      this.actions.look({ compared: true });
      this.wantsComparison = true;
      this.inspected();
      void this.reveal(this.inspector.facts || this.inspector.working ? ".outcomes" : ".reading");
    },
    step: (run) => {
      this.actions.look({
        open: { run, state: this.bench.view.open?.run === run ? this.bench.view.open.state : {} },
      });
      void this.revealStepper();
    },
    copyLink: async () => {
      await this.journal.flush();
      await this.updateComplete;
      // Where the clipboard is refused, the link is left selected.
      this.renderRoot.querySelector<HTMLInputElement>(".link")?.focus();
      const link = this.journal.link ?? "";
      this.copied = await navigator.clipboard?.writeText(link).then(
        () => link,
        () => undefined,
      );
      this.requestUpdate();
    },
    attempt: async (work) => {
      this.mishap = undefined;
      try {
        await work(this.renderRoot.querySelector(".lab") as Element);
      } catch (error) {
        this.mishap = toCoded(error);
      }
      this.requestUpdate();
    },
  };

  private verdictOn(finished: Finished[]): Verdict | undefined {
    const { bench, ownNumbers, inspector } = this;
    const checked = finished.find(({ index }) => index === bench.view.numbers?.run);
    if (!checked || !inspector.facts || ownNumbers.numbers.length === 0) return undefined;
    const halfSteps = bench.methods[checked.index]?.name === "bicgstab";
    return checkNumbers(
      ownNumbers.numbers,
      checked.run.residuals,
      inspector.facts.description.rhsNorm,
      halfSteps,
    );
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.page) return nothing;
    const { t, bench, inspector, race, journal, ownNumbers, mishap, actions } = this;
    const rows = rowsOf(t, bench, race.lanesOf(bench));
    const finished = finishedOf(rows);
    const verdict = this.verdictOn(finished);
    const desk: Desk = {
      t,
      bench,
      inspector,
      race,
      journal,
      ownNumbers,
      rows,
      finished,
      verdict,
      mishap,
      actions,
      dark: shownTheme() === "dark",
      defaultTolerance: Number(registry.stopping.find(({ name }) => name === "tolerance")?.default),
      picture: pictureOf(t, bench, finished, verdict),
      copied: this.copied !== undefined && this.copied === journal.link,
    };
    return html`<div class="lab bench ${this.dragging ? "dragging" : ""}" lang=${t.language} data-theme=${shownTheme()}>
      ${keyed(this.visit, pageView(desk))}
    </div>`;
  }
}
