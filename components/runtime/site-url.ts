/**
 * The root of the deployed manual, which has the playground, the iframe page and the embed script.
 * Undefined when the elements were bundled from the package and the page names no deployment.
 */
export function siteUrl(): string | undefined {
  const named = document.querySelector<HTMLMetaElement>('meta[name="applesoft-site"]')?.content;
  if (named) return new URL(named.replace(/\/?$/, '/'), document.baseURI).href;
  return import.meta.env.IS_EMBED ? import.meta.url.replace(/embed\/[^/?#]*([?#].*)?$/, '') : undefined;
}
