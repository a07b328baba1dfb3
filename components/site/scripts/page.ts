import { keepOffline } from './offline.ts';
import { offerSearch } from './search-button.ts';
import { offerThemes } from './theme-button.ts';

import.meta.glob(['../../elements/index.ts', '../../elements/placeholder.css'], { eager: true });

offerThemes();
offerSearch();
keepOffline();

const contents = document.getElementById('contents');
const current = contents?.querySelector<HTMLElement>('[aria-current]')?.parentElement;
if (contents && current) contents.scrollTop = current.offsetTop + current.offsetHeight - contents.clientHeight + 48;
