import '../../elements/index.ts';
import { keepOffline } from './offline.ts';
import { offerSearch } from './search-button.ts';
import { offerThemes } from './theme-button.ts';

offerThemes();
offerSearch();
keepOffline();

// A long sidebar opens with this page and its headings in view.
const contents = document.getElementById('contents');
const current = contents?.querySelector<HTMLElement>('[aria-current]')?.parentElement;
if (contents && current) contents.scrollTop = current.offsetTop + current.offsetHeight - contents.clientHeight + 48;
