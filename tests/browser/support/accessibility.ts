import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
/** These take most of axe's time, and their verdict depends only on how a piece of text or a control looks. */
const RULES_OF_LOOKS = ['color-contrast', 'link-in-text-block', 'target-size'];
/** Listings are all made alike, and so are the blocks of output. */
const REPEATED_LISTINGS = ':is(applesoft-listing, .output):nth-child(n + 3 of applesoft-listing, .output)';

/** The looks that have passed in this process. */
const passedLooks = new Set<string>();

/** Runs in the page: the first visible text of each look that is not among `known`, shadow trees included. */
function textsByLook(known: string[]) {
  const found = new Map<string, Element>();
  let lastTarget = new DOMRect();
  /** Its size and its distance from the control before it, as far as either can matter. */
  const roomOf = (target: Element): number[] => {
    const [box, last] = [target.getBoundingClientRect(), lastTarget];
    lastTarget = box;
    const apart = [box.x + box.width / 2 - last.x - last.width / 2, box.y + box.height / 2 - last.y - last.height / 2];
    return [box.width, box.height, Math.hypot(...apart)].map((length) => Math.min(24, Math.floor(length)));
  };
  const visit = (element: Element, backdrop: string): void => {
    const style = getComputedStyle(element);
    if (style.display === 'none') return;
    const { backgroundColor, backgroundImage, opacity, color, fontSize, fontWeight, textDecorationLine } = style;
    const isClear = backgroundColor === 'rgba(0, 0, 0, 0)' && backgroundImage === 'none' && opacity === '1';
    const behind = isClear ? backdrop : [backdrop, backgroundColor, backgroundImage, opacity].join();
    const isTarget = element.matches('a, button, input, select, textarea, summary, [tabindex]');
    const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
    if ((hasText || isTarget) && element.checkVisibility({ visibilityProperty: true })) {
      const link = element.matches('a') && [
        element.parentElement?.localName,
        getComputedStyle(element.parentElement ?? element).color,
      ];
      const look = [
        behind,
        element.localName,
        element.className,
        color,
        fontSize,
        fontWeight,
        textDecorationLine,
        link,
        isTarget && [style.display, roomOf(element)],
      ].join();
      if (!known.includes(look) && !found.has(look)) found.set(look, element);
    }
    const slotted = element instanceof HTMLSlotElement ? element.assignedElements() : [];
    for (const child of slotted.length > 0 ? slotted : (element.shadowRoot ?? element).children) visit(child, behind);
  };
  visit(document.documentElement, getComputedStyle(document.documentElement).colorScheme);
  return found;
}

/** What axe finds against WCAG 2.2 AA. Unless AXE_EVERYTHING is set, a look is judged only where it is first met. */
export async function violations(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const texts = await page.evaluateHandle(textsByLook, [...passedLooks]);
  const { faults, looks } = await page.evaluate(
    async ([texts, tags, rulesOfLooks, repeated, everything]) => {
      const run = (context, options) => axe.run(context, { resultTypes: ['violations'], ...options });
      const rules = Object.fromEntries(rulesOfLooks.map((id) => [id, { enabled: everything }]));
      const results = [await run({ exclude: everything ? [] : [repeated] }, { runOnly: tags, rules })];
      if (texts.size > 0 && !everything) results.push(await run([...texts.values()], { runOnly: rulesOfLooks }));
      const faults = results
        .flatMap(({ violations }) => violations)
        .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
      return { faults, looks: [...texts.keys()] };
    },
    [texts, WCAG_22_AA, RULES_OF_LOOKS, REPEATED_LISTINGS, Boolean(process.env.AXE_EVERYTHING)],
  );
  if (faults.length === 0) for (const look of looks) passedLooks.add(look);
  return faults;
}
