import '../../elements/index.ts';
import { tendContents } from './contents.ts';
import { keepOffline } from './offline.ts';
import { offerSearch } from './search-button.ts';
import { offerThemes } from './theme-button.ts';

offerThemes();
offerSearch();
keepOffline();
tendContents();
