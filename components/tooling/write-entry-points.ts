import { writeFileSync } from 'node:fs';
import { entryPointsPage } from './entry-points-page.ts';

writeFileSync(new URL('../../docs/entry-points.md', import.meta.url), entryPointsPage());
