import { compress } from "lzma1";

/** LZMA, in base64. A quarter smaller than gzip makes it, and far more so against gzip over base64. */
export const packed = (bytes: Uint8Array): string =>
  Buffer.from(compress(bytes, 8)).toString("base64");
