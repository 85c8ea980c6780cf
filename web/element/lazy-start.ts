import type { ReactiveController, ReactiveControllerHost } from "lit";

type Host = ReactiveControllerHost & HTMLElement;

/** Holds an element with `loading="lazy"` back until it is about to scroll into view. */
export class LazyStart implements ReactiveController {
  private started = false;
  private readonly observer = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.start(),
    { rootMargin: "200px" },
  );

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  get deferred(): boolean {
    return !this.started && this.host.getAttribute("loading") === "lazy";
  }

  start(): void {
    this.started = true;
    this.observer.disconnect();
    this.host.requestUpdate();
  }

  hostConnected(): void {
    if (!this.started) this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }
}
