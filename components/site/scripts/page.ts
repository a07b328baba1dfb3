import '../../elements/index.ts';
import { showEarlierEditsAfter } from '../../elements/listing/edit-claims.ts';
import { findPiecesIn } from '../../pieces/load.ts';
import { tendProgress } from '../navigation/show-progress.ts';
import { tendContents } from './contents.ts';
import { keepOffline } from './offline.ts';
import { offerSearch } from './search-button.ts';
import { offerThemes } from './theme-button.ts';

findPiecesIn(`${import.meta.env.BASE_URL}embed/`);
offerThemes();
offerSearch();
keepOffline();
tendContents();
tendProgress();
showEarlierEditsAfter(document.querySelector('.prose > header'));
