import markdownIt from 'markdown-it';
import { codeToHtml, createHighlighter } from 'shiki';
import { grammar } from '../../components/grammar/index.ts';
import { expect, Machine, test } from './support/elements.ts';

const PROGRAM = '10 IF 1 < 2 THEN PRINT 2*3*4\n\n20 PRINT "<B>&"';
const ESCAPED = PROGRAM.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const NUMBERS = '1\n2\n3\n';
const eachLine = (wrap) => ESCAPED.split('\n').map(wrap).join('');

async function blocks() {
  const shiki = await createHighlighter({ langs: [grammar], themes: ['github-light'] });
  const coloured = shiki.codeToHtml(PROGRAM, { lang: 'applesoft', theme: 'github-light' });
  const marked = 'class="language-applesoft" data-lang="applesoft"';
  return {
    'markdown-it': markdownIt().render(`\`\`\`applesoft\n${PROGRAM}\n\`\`\``),
    Jekyll: `<div class="language-applesoft highlighter-rouge"><div class="highlight"><pre class="highlight"><code>${ESCAPED}\n</code></pre></div></div>`,
    'Jekyll, numbered': `<figure class="highlight"><pre><code ${marked}><table class="rouge-table"><tr><td class="gutter gl"><pre class="lineno">${NUMBERS}</pre><td class="code"><pre>${ESCAPED}\n</pre></table></code></pre></figure>`,
    Hugo: `<div class="highlight"><pre class="chroma"><code ${marked}>${eachLine((line, at) => `<span class="line"><span class="ln">${at}</span><span class="cl">${line}\n</span></span>`)}</code></pre></div>`,
    'Hugo, in a table': `<div class="highlight"><div class="chroma"><table class="lntable"><tr><td><pre><code>${NUMBERS}</code></pre><td><pre><code ${marked}>${ESCAPED}\n</code></pre></table></div></div>`,
    'Shiki in Astro': coloured.replace('<pre ', '<pre data-language="applesoft" '),
    'Shiki in markdown-it': coloured.replace('<code>', '<code class="language-applesoft">'),
    'Shiki in VitePress': `<div class="language-applesoft"><button class="copy">Copy</button><span class="lang">applesoft</span>${coloured}</div>`,
  };
}

test('every generator’s applesoft blocks become listings, and nothing else does', async ({ page, host, baseURL }) => {
  const ours = Object.values(await blocks());
  const others = `<p>Prose with <code class="language-applesoft">END</code>.</p>${await codeToHtml('let a', { lang: 'js', theme: 'github-light' })}`;
  const script = `<script type="module" src="${baseURL}embed/fences.js"></script>`;
  await page.goto(host.barePage(`${script}<section class="highlight">${ours.join('')}${others}</section>`));
  const listings = page.locator('applesoft-listing');
  const sources = () => listings.evaluateAll((all) => all.map(({ source }) => source));
  await expect.poll(sources).toEqual(ours.map(() => PROGRAM));
  const leftOver = await page
    .locator('section')
    .evaluate((section) =>
      [...section.children]
        .filter((child) => child.checkVisibility() && !child.source)
        .map(({ textContent }) => textContent),
    );
  expect(leftOver).toEqual(['Prose with END.', 'let a']);
  await Machine.on(page).run('24\n<B>&');

  // As a single-page site does when its reader turns the page.
  await page.locator('section').evaluate((section, html) => Object.assign(section, { innerHTML: html }), ours[1]);
  await expect.poll(sources).toEqual([PROGRAM]);
  await page.locator('.highlighter-rouge code').evaluate((code) => Object.assign(code, { textContent: '10 END' }));
  await expect.poll(sources).toEqual(['10 END']);
  await page.locator('.highlighter-rouge').evaluate((block) => block.remove());
  await expect(listings).toHaveCount(0);
});
