/** The entry of embed.js: one lab, configured by the fragment of the address. */

function configure(): void {
  const settings = new URLSearchParams(location.hash.slice(1));
  const lab = document.createElement("krylov-lab");
  for (const name of ["experiment", "figure", "state", "lang", "theme"]) {
    const value = settings.get(name);
    if (value !== null) lab.setAttribute(name, value);
  }
  document.documentElement.lang = settings.get("lang") ?? navigator.language;
  document.documentElement.dataset.theme = settings.get("theme") ?? "";
  document.querySelector("main")?.replaceChildren(lab);
}

configure();
addEventListener("hashchange", configure);
