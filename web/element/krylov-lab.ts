import mathStyles from "generated:math-styles";
import {
  type CSSResultGroup,
  LitElement,
  type PropertyValues,
  type TemplateResult,
  unsafeCSS,
} from "lit";
import { refusal } from "../engine/error.ts";
import { analysisEngine, engine } from "../engine/shared-engine.ts";
import type { Experiment } from "../engine/types.ts";
import { translatorFor } from "../i18n/languages.ts";
import analysisStyles from "../styles/analysis.css";
import labStyles from "../styles/lab.css";
import panelStyles from "../styles/panels.css";
import pictureStyles from "../styles/pictures.css";
import tokens from "../styles/tokens.css";
import { keepInView, labView } from "../views/lab.ts";
import type { Actions } from "../views/scene.ts";
import { Analysis } from "./analysis.ts";
import { Playback } from "./playback.ts";
import { Player } from "./player.ts";
import { type LabState, stateFrom } from "./state.ts";
import { commandFor, destination, type Move } from "./timeline.ts";

const firstExample: Experiment = {
  version: 1,
  problem: { name: "spd2x2" },
  method: { name: "cg" },
};

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw refusal("bad-json");
  }
}

/** A debugger for an iterative method. docs/element.md describes it for page authors. */
export class KrylovLab extends LitElement {
  static override styles: CSSResultGroup = [
    mathStyles,
    tokens,
    labStyles,
    panelStyles,
    pictureStyles,
    analysisStyles,
  ].map(unsafeCSS);
  static override properties = {
    experiment: {},
    language: { attribute: "lang" },
    theme: {},
    state: { type: Object, noAccessor: true },
  };

  /** An experiment, or its JSON text. */
  declare experiment: Experiment | string | null | undefined;
  declare language: string | null | undefined;
  declare theme: string | null | undefined;

  private own: LabState = {};
  private given: unknown;
  private stale = true;
  private readonly playback = new Playback(engine, () => this.changed());
  private readonly analysis = new Analysis(analysisEngine, () => this.requestUpdate());
  private readonly player = new Player((move) => this.go(move));
  private readonly darkScheme = matchMedia("(prefers-color-scheme: dark)");
  private readonly redraw = (): void => this.requestUpdate();

  get state(): LabState {
    return { ...this.own };
  }

  set state(value: unknown) {
    this.own = stateFrom(value);
    this.stale = true;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.darkScheme.addEventListener("change", this.redraw);
    this.stale = true;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.darkScheme.removeEventListener("change", this.redraw);
    this.player.pause();
    this.playback.close();
    this.analysis.close();
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has("experiment")) {
      this.given = undefined;
      // What the reader did belongs to the old experiment, unless a state came with the new one.
      if (!this.stale) this.own = {};
      this.stale = true;
    }
    if (this.stale && this.isConnected) this.load();
  }

  protected override render(): TemplateResult {
    const tag = this.language || this.closest("[lang]")?.getAttribute("lang") || undefined;
    const dark = this.theme === "dark" || (this.theme !== "light" && this.darkScheme.matches);
    const { playback, player, actions, own: state } = this;
    // A render that was due when the lab was removed must not open anything in the engine.
    const analysis = this.isConnected ? this.analysis : undefined;
    return labView({ t: translatorFor(tag), dark, playback, player, analysis, state, actions });
  }

  protected override updated(): void {
    keepInView(this.renderRoot);
  }

  private original(): unknown {
    const { experiment } = this;
    this.given ??=
      typeof experiment === "string" ? parsed(experiment) : (experiment ?? firstExample);
    return this.given;
  }

  private load(): void {
    this.stale = false;
    this.player.pause();
    const { experiment, method = 0, position = 0 } = this.own;
    void this.playback.load(() => experiment ?? this.original(), method, position);
  }

  /** Whether there are lines left after the move. */
  private go(move: Move): boolean {
    const outline = this.playback.loaded?.outline;
    if (!outline) return false;
    const position = destination(move, this.playback.position, outline);
    this.seek(position);
    return position < outline.length - 1;
  }

  private seek(position: number): void {
    this.own.position = position;
    void this.playback.seek(position);
  }

  private changed(): void {
    this.requestUpdate();
    this.dispatchEvent(new Event("krylov-change", { bubbles: true }));
  }

  private get atEnd(): boolean {
    return this.playback.position === this.playback.loaded?.lastFrame.position;
  }

  private readonly actions: Actions = {
    command: (command) => {
      const wasPlaying = this.player.playing;
      this.player.pause();
      if (command !== "play") this.go(command);
      else if (!wasPlaying) {
        if (this.atEnd) this.go("reset");
        this.player.play();
      }
      this.requestUpdate();
    },
    press: (event) => {
      const command = commandFor(event);
      const typing = (event.target as Element).matches("input[type=text], select");
      if (!command || typing || event.defaultPrevented) return;
      event.preventDefault();
      this.actions.command(command);
    },
    seek: (position) => {
      this.player.pause();
      this.seek(position);
    },
    setSpeed: (speed) => {
      this.player.speed = speed;
      if (this.player.playing) this.player.play();
    },
    show: (choices) => {
      Object.assign(this.own, choices);
      this.changed();
    },
    rerun: (changes) => {
      // A reader at the end wants to see the end of the new run, however long it is.
      const position = this.atEnd
        ? Number.MAX_SAFE_INTEGER
        : "method" in changes
          ? 0
          : this.own.position;
      this.own = stateFrom({ ...this.own, position, ...changes });
      this.load();
      this.changed();
    },
    cancel: () => this.playback.cancel(),
  };
}
