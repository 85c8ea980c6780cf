import { withStorage } from "../../io/storage.ts";

export type Theme = "light" | "dark";

const storageKey = "krylov-lab/1/theme";

export function storedTheme(): Theme | undefined {
  const theme = withStorage((storage) => storage.getItem(storageKey));
  return theme === "light" || theme === "dark" ? theme : undefined;
}

export function shownTheme(): Theme {
  const chosen = document.documentElement.dataset.theme;
  const dark = chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  return dark ? "dark" : "light";
}

/** Undefined follows the system. */
export function showTheme(theme: Theme | undefined): void {
  if (theme) document.documentElement.dataset.theme = theme;
  else delete document.documentElement.dataset.theme;
  for (const lab of document.querySelectorAll("krylov-lab")) lab.setAttribute("theme", theme ?? "");
  document.querySelector(".theme")?.setAttribute("aria-pressed", String(shownTheme() === "dark"));
}

export function toggleTheme(): Theme {
  const theme = shownTheme() === "dark" ? "light" : "dark";
  withStorage((storage) => storage.setItem(storageKey, theme));
  showTheme(theme);
  return theme;
}
