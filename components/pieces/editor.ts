// The piece that changes and examines programs: the editor, the inspector and the embedding snippets.
import '../elements/inspector/applesoft-inspector.ts';
import '../elements/listing/applesoft-earlier-edits.ts';
import '../elements/listing/applesoft-embed-panel.ts';

export { createEditor } from '../editor/index.ts';
export { showKeywordCard } from '../elements/listing/keyword-card.ts';
export { adoptOpenStyles } from '../elements/listing/open-styles.ts';
export { CONTRACT } from './contract.ts';
