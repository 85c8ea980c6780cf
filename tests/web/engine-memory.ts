import { vi } from "vitest";

export const mebibyte = 2 ** 20;

/** Gives a list of the memories of all the engines that start from now on. */
export function watchMemories() {
  const memories = [];
  const { instantiate } = WebAssembly;
  vi.spyOn(WebAssembly, "instantiate").mockImplementation(async (...given) => {
    const instance = await instantiate(...given);
    const memory = Object.values(instance.exports).find((e) => e instanceof WebAssembly.Memory);
    if (memory) memories.push(memory);
    return instance;
  });
  return memories;
}

/** From now on it refuses to grow past `most` bytes, as it does at its real limit of 2 GB. */
export function cap(memory, most) {
  memory.grow = (pages) => {
    if (memory.buffer.byteLength + pages * 65_536 > most) throw new RangeError("past the cap");
    return WebAssembly.Memory.prototype.grow.call(memory, pages);
  };
}
