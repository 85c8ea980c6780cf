/** `?seed=7` gives a class the same numbers, and `?seed=7&key` shows their answer key. */

const seedFrom = (text: string | null): string | undefined =>
  /^\d{1,9}$/.test(text?.trim() ?? "") ? String(Number(text)) : undefined;

/** Runs before the exercises start, so that each draws its numbers once. */
export function applyAssignment(): void {
  const query = new URLSearchParams(location.search);
  const given = query.get("seed") ?? document.documentElement.dataset.seed ?? "1";
  const seed = seedFrom(given) ?? "1";
  if (!document.querySelector("krylov-exercise")) return;
  document.documentElement.classList.toggle("key", query.has("key"));
  for (const exercise of document.querySelectorAll("krylov-exercise")) {
    exercise.setAttribute("seed", seed);
    exercise.toggleAttribute("answers", query.has("key"));
  }
  document.querySelector(".key-seed")?.replaceChildren(seed);
  document.querySelector(".back")?.setAttribute("href", `?seed=${seed}`);

  const panel = document.querySelector(".lecturers");
  const input = panel?.querySelector("input");
  if (!panel || !input) return;
  const follow = (): void => {
    const typed = seedFrom(input.value);
    input.setAttribute("aria-invalid", String(typed === undefined));
    panel.querySelector("[role=alert]")?.toggleAttribute("hidden", typed !== undefined);
    for (const link of panel.querySelectorAll("a")) {
      link.hidden = typed === undefined;
      link.href = `?seed=${typed}${link.classList.contains("to-key") ? "&key" : ""}`;
    }
  };
  input.value = given;
  input.addEventListener("input", follow);
  follow();
  if (seedFrom(given) === undefined) panel.setAttribute("open", "");
}
