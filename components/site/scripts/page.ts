import '../../elements/index.ts';
import { findPiecesIn } from '../../pieces/load.ts';
import { tendContents } from './contents.ts';
import { showEarlierEdits } from './earlier-edits.ts';
import { keepOffline } from './offline.ts';
import { offerSearch } from './search-button.ts';
import { offerThemes } from './theme-button.ts';

findPiecesIn(`${import.meta.env.BASE_URL}embed/`);
offerThemes();
offerSearch();
keepOffline();
tendContents();
showEarlierEdits();
