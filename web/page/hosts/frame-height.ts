/** Canvas resizes a frame on this message. It says nothing but the height, so any host may hear it. */
export function reportHeight(): void {
  if (parent === window) return;
  let reported = 0;
  new ResizeObserver(() => {
    const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
    if (height !== reported) parent.postMessage({ subject: "lti.frameResize", height }, "*");
    reported = height;
  }).observe(document.documentElement);
}
