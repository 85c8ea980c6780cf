/** A packaged lesson holds its other languages as templates, and changes without loading a page. */

const root = document.documentElement;
const page = document.querySelector("#page");

/** Taken before the labs start, while the page is still as it was written. */
const packaged = new Map(
  page
    ? [
        [root.lang, { title: document.title, html: page.innerHTML }],
        ...[...document.querySelectorAll<HTMLTemplateElement>("body > template")].map(
          ({ lang, title, innerHTML }) => [lang, { title, html: innerHTML }] as const,
        ),
      ]
    : [],
);

export const languageLinks = (): HTMLAnchorElement[] => [
  ...document.querySelectorAll<HTMLAnchorElement>(".switches a"),
];

export const languages: string[] = [root.lang, ...languageLinks().map(({ lang }) => lang)].sort();

/** False if this page does not hold that language. */
export function swapLanguage(language: string): boolean {
  const text = packaged.get(language);
  if (!page || !text) return false;
  root.lang = language;
  document.title = text.title;
  page.replaceChildren(document.createRange().createContextualFragment(text.html));
  return true;
}
