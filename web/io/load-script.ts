/** Loads a classic script by a tag, which also works from disk. Resolves to whether it came. */
export function loadScript(address: URL): Promise<boolean> {
  return new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), {
      src: address.href,
      onload: () => resolve(true),
      onerror: () => resolve(false),
    });
    document.head.append(script);
  });
}
