import { COPY_REFUSED, copyText } from '../../elements/clipboard.ts';
import { siteUrl } from '../../runtime/site-url.ts';

const COPIED_FOR_MS = 2000;

/** Only the browser knows where this copy of the manual is deployed. */
function useRealAddress(block: Element, site: string): void {
  const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    text.data = text.data.replace(/https:\/\/host\.example(\/?)|\.\.\/\.\.(\/)/g, (_, slash, relative) =>
      slash || relative ? site : new URL(site).origin,
    );
  }
}

function addCopyButton(block: Element): void {
  const holder = Object.assign(document.createElement('div'), { className: 'copyable' });
  const button = Object.assign(document.createElement('button'), { textContent: 'Copy' });
  const outcome = Object.assign(document.createElement('span'), { role: 'status' });
  button.addEventListener('click', async () => {
    const copied = await copyText(block.textContent ?? '');
    outcome.textContent = copied ? 'Copied' : COPY_REFUSED;
    if (copied) setTimeout(() => outcome.replaceChildren(), COPIED_FOR_MS);
  });
  block.replaceWith(holder);
  holder.append(block, button, outcome);
}

/** Makes the page's blocks of code ready to paste elsewhere. */
export function offerCodeToCopy(): void {
  const site = siteUrl();
  for (const block of document.querySelectorAll('.astro-code:not(applesoft-listing *)')) {
    if (site) useRealAddress(block, site);
    addCopyButton(block);
  }
}
