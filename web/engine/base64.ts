export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  const piece = 3 * 8192;
  const parts = Array.from({ length: Math.ceil(bytes.length / piece) }, (_, i) =>
    btoa(String.fromCharCode(...bytes.subarray(i * piece, (i + 1) * piece))),
  );
  return parts.join("");
}
