import type { ReactiveController, ReactiveControllerHost } from "lit";

type Host = ReactiveControllerHost & HTMLElement;

/** Holds an element with `loading="lazy"` back until it is about to scroll into view. */
export class Sleep implements ReactiveController {
  private woken = false;
  private readonly observer = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.wake(),
    { rootMargin: "200px" },
  );

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  get asleep(): boolean {
    return !this.woken && this.host.getAttribute("loading") === "lazy";
  }

  wake(): void {
    this.woken = true;
    this.observer.disconnect();
    this.host.requestUpdate();
  }

  hostConnected(): void {
    if (!this.woken) this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }
}
