/** Short enough for a page to stay smooth when work has to share its thread. */
export const sliceMilliseconds = 10;
/** How often a call that goes in slices reports its progress. */
export const progressMilliseconds = 80;

/** Lets waiting messages in. Not a timer, which browsers slow down when it repeats. */
export function yieldToMessages(): Promise<void> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?: (then: () => void) => void };
    if (setImmediate) {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
