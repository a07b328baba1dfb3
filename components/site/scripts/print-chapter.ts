async function fetchArticle(url: string): Promise<Element> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The host answered ${response.status} for ${url}.`);
  const html = await response.text();
  // A figure's still is a declarative shadow root, which DOMParser would leave as a template.
  const page = Document.parseHTMLUnsafe?.(html) ?? new DOMParser().parseFromString(html, 'text/html');
  const article = page.querySelector('main > article');
  if (!article) throw new Error(`${url} is not a page of the manual.`);
  return article;
}

function loadPictures(): Promise<unknown> {
  for (const image of document.images) image.loading = 'eager';
  return Promise.allSettled([...document.images].map((image) => image.decode()));
}

/** Makes the button on a chapter's first page add the chapter's other pages to it, and print them all. */
export function offerToPrintChapter(): void {
  const button = document.querySelector('.print-chapter button') as HTMLButtonElement;
  const status = button.nextElementSibling as Element;
  const rest = document.querySelector('.rest-of-chapter') as Element;
  button.addEventListener('click', async () => {
    status.textContent = 'Fetching the pages…';
    try {
      rest.replaceChildren(...(await Promise.all((button.dataset.pages ?? '').split(' ').map(fetchArticle))));
      await loadPictures();
      status.textContent = '';
      print();
    } catch (error) {
      const cause = error instanceof TypeError ? 'Check the connection.' : (error as Error).message;
      status.textContent = `The pages could not be fetched. ${cause}`;
    }
  });
}
