/** By a tag, which also works from disk. The caller looks for what the script should have defined. */
export function loadScript(address: URL): Promise<void> {
  return new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), { src: address.href });
    script.onload = script.onerror = () => {
      script.remove();
      resolve();
    };
    document.head.append(script);
  });
}
