import Address from './Address.astro';
import Annotated from './Annotated.astro';
import Definition from './Definition.astro';
import Diagram from './Diagram.astro';
import EmbedExample from './EmbedExample.astro';
import Entry from './Entry.astro';
import Err from './Err.astro';
import Erratum from './Erratum.astro';
import ErrorEntry from './ErrorEntry.astro';
import Exercise from './Exercise.astro';
import ExerciseData from './ExerciseData.astro';
import Figure from './Figure.astro';
import Heading from './Heading.astro';
import Illustrated from './Illustrated.astro';
import Index from './Index.astro';
import K from './K.astro';
import Link from './Link.astro';
import Margin from './Margin.astro';
import Note from './Note.astro';
import Output from './Output.astro';
import Ref from './Ref.astro';
import SyntaxBlock from './SyntaxBlock.astro';
import Table from './Table.astro';
import Term from './Term.astro';
import AsciiTable from './tables/AsciiTable.astro';
import ColorTable from './tables/ColorTable.astro';
import EntryPointTable from './tables/EntryPointTable.astro';
import ErrorTable from './tables/ErrorTable.astro';
import GeneralIndex from './tables/GeneralIndex.astro';
import KeywordSummary from './tables/KeywordSummary.astro';
import ReservedWords from './tables/ReservedWords.astro';
import TokenTable from './tables/TokenTable.astro';
import Warning from './Warning.astro';

/** What every page may use without importing it. */
export const components = {
  a: Link,
  table: Table,
  Address,
  Annotated,
  AsciiTable,
  ColorTable,
  Definition,
  Diagram,
  EmbedExample,
  Entry,
  EntryPointTable,
  Err,
  Erratum,
  ErrorEntry,
  ErrorTable,
  Exercise,
  ExerciseData,
  Figure,
  GeneralIndex,
  Heading,
  Illustrated,
  Index,
  K,
  KeywordSummary,
  Link,
  Margin,
  Note,
  Output,
  Ref,
  ReservedWords,
  SyntaxBlock,
  Term,
  TokenTable,
  Warning,
};
