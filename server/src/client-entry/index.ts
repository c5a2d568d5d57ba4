// All that the VS Code client may use of this folder. It runs these in its own process.
export { causeOf, count, thousands, withoutLinks } from '../base/wording';
export { CONFIG_NAME } from '../context/config';
export { assign, type ContextKey, type ContextLayer } from '../context/keys';
export { fileNameOf, type Place } from '../context/place';
export { contentsOf, isLog, mayHoldMessage, namingOf } from '../embedded/file-kind';
export { invitesDuis } from '../features/completion/beginning';
export { configEdits, seededConfig } from '../features/context/config-text';
export type { ContextPart, ContextReport } from '../features/context/report';
export type { FixtureFile, FixtureFiles } from '../features/fixtures';
export { heading, paragraph, toMarkdown, VS_CODE_CELL_GAP } from '../features/hover/blocks';
export { nextStep, type Step } from '../features/typing/catch-up';
export { alignEndTag, completeEndTag, endTagAt, withoutRetypedName } from '../features/typing/end-tags';
export {
  ANALYSED,
  OPEN_RULE,
  SHOW_CONVERSATION,
  SHOW_FORMATTED,
  SHOW_SCHEDULE,
  SHOW_TARIFF,
  SIGN,
  VIEW_SCHEME,
  WANTS_FORMATTED,
  type Contents,
  type ExportFormat,
  type InitializationOptions,
  type MessageId,
  type PanelConversation,
  type PanelTariff,
  type PanelYear,
  type Requests,
  type SavedFile,
  type SchedulePage,
} from '../lsp/protocol';
export type { Asked } from '../lsp/protocol';
export { looksLikeDuis } from '../recognition/recognise';
export { generationName } from '../spec/parties/devices';
export { SCHEDULABLE } from '../spec/schedules/schedulable';
export { SERVICE_REQUESTS, serviceRequest, type ServiceRequest } from '../spec/services/catalogue';
export { fileProblem } from '../workspace/files';
export { writeSafely } from '../workspace/safe-write';
export { hasMessageExtension, isSkippedFolder } from '../workspace/walk';
export { insert, replace, type Edit, type Span } from '../xml/text';
export type { ConversationView } from '../features/conversation/page';
