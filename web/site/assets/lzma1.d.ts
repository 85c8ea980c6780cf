/** The package gives its source as its types, and that fails our stricter checks. */
export function compress(plain: Uint8Array, effort: number): Uint8Array;
