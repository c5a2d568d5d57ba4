// All that the language server, the command line and the library may use of the engine.
export { Analysis } from '../analysis/analysis';
export {
  documentFindings,
  findingsAt,
  inFile,
  laterRegions,
  readRegion,
  type Checking,
} from '../analysis/file-analysis';
export { acceptancesOf, applySafeFixes, fixesFor } from '../analysis/fixes';
export { CONFIG_NAME, isErrorOrWarning, readConfig, SEVERITIES, type Severity } from '../context/config';
export type { Environment } from '../context/context';
export { declare, type Declarations } from '../context/directive';
export { assign, CONTEXT_KEY_NAMES, type ContextKey, type ContextLayer } from '../context/keys';
export { fileNameOf, type Place } from '../context/place';
export { generationIn } from '../context/possibilities';
export type { Project } from '../context/project';
export { intactSignatureOf } from '../crypto/signature';
export { earliestOf, type EmbeddedMessage } from '../embedded/embedded-message';
export { contentsOf, isLog, namingOf, regionsIn, type Naming } from '../embedded/file-kind';
export { lineCommentFor } from '../embedded/host-comments';
export type { EmbeddedRegion } from '../embedded/regions';
export { lastWhere } from '../embedded/rewritten';
export { situationIn, writeRequest } from '../generate/new-request';
export { formsOf, type Form } from '../generate/starters/forms';
export { withTabStops } from '../generate/write-draft';
export { citationOf, type Finding } from '../linter/rule';
export type { FailureLog } from '../linter/run';
export { readTariff } from '../message/tariff';
export { looksLikeDuis } from '../recognition/recognise';
export { CODE_NAMES, CODES } from '../rules';
export { SCHEDULABLE, schedulable, type Schedulable } from '../spec/schedules/schedulable';
export { label, SERVICE_REQUESTS, serviceRequest, variantsOf, type ServiceRequest } from '../spec/services/catalogue';
export { readable, withWeekday } from '../spec/values/instants';
export { escapeXml } from '../xml/characters';
export { DEFAULT_LAYOUT, removeElement } from '../xml/editing';
export { encode, type DecodedFile } from '../xml/encoding';
export { LIMITS } from '../xml/limits';
export { STANDARD_DECLARATION } from '../xml/markup';
export { applyEdits, difference, insert, overlap, type Edit, type Span } from '../xml/text';
export type { XmlFault } from '../xml/tree';
export { complete } from './completion';
export { invitesDuis } from './completion/beginning';
export type { Completion } from './completion/item';
export { contextReport, type ContextReport } from './context/report';
export { fixtureFiles, type FixtureFile, type FixtureFiles } from './fixtures';
export { folderFor, suiteFiles, type Folder } from './fixtures/suite';
export { hover } from './hover';
export {
  heading,
  paragraph,
  toMarkdown,
  toPlainText,
  VS_CODE_CELL_GAP,
  withText,
  type MarkupBlock,
} from './hover/blocks';
export { describeCode } from './hover/code';
export { describeReference, describeService } from './hover/service';
export { inlayHints } from './inlay-hints';
export { lenses, type Embedding } from './lenses';
export { formChoices, type FormChoice } from './new-message/form-choices';
export { respond, responseChoices, type Responding, type ResponseChoice, type ResponseOptions } from './respond';
export { toCsv, toICalendar, type ScheduleRuns } from './schedule/export';
export { DEFAULT_LENS_RUNS, describeRun } from './schedule/lenses';
export { Preview, previewsOf, type RunRow } from './schedule/preview';
export { scheduleYear, type ScheduleYear } from './schedule/year';
export { sign, type Signing } from './sign';
export { describeRejection, rejectionsOf, standingErrors, type StandingErrors } from './standing-errors';
export { definitions, referent } from './structure/definition';
export { folds } from './structure/folding';
export { findingsInCopy, format, formattedCopy, whyLeftSigned } from './structure/format';
export { linkedTags } from './structure/linked-tags';
export { outline, type OutlineItem } from './structure/outline';
export { renamingAt } from './structure/rename';
export { tariffPicture, type TariffPicture } from './tariff/picture';
export { alignEndTag, completeEndTag, endTagAt, withoutRetypedName } from './typing/end-tags';
export { indentNewLine } from './typing/indentation';
export { causesIn, checkingOf, wasRefused } from '../analysis/log-analysis';
export { Conversation } from '../conversation/conversation';
export { entriesIn, type Excerpt } from '../conversation/entries';
export type { Entry } from '../conversation/entry';
export { exchangesToCsv } from './conversation/csv';
export { filtered, type ExchangeFilter } from './conversation/filter';
export { exchangeLenses } from './conversation/lenses';
export { rowsOf, type ExchangeRow } from './conversation/rows';
export {
  describeOutcome,
  describeSeconds,
  describeSubject,
  EXPECTED_TIME_NOTE,
  summariseOutcomes,
} from './conversation/wording';
export { conversationPage, type ConversationPage, type ConversationView } from './conversation/page';
