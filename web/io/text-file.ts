/** JSON that an editor may have saved again as UTF-16, where its first character has a zero byte. */
export function decodedText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const bigEndian = first === 0xfe || first === 0;
  const encoding = bigEndian ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** Which tells an experiment from a matrix, even one in braces. */
export function startsAsJson(bytes: Uint8Array): boolean {
  return /^\s*\{\s*"/.test(decodedText(bytes.subarray(0, 256)));
}
