import { setImmediate } from 'node:timers/promises';
import { URI, Utils } from 'vscode-uri';
import { causeOf } from '../../base/wording';
import {
  Analysis,
  contextReport,
  conversationPage,
  declare,
  DEFAULT_LAYOUT,
  exchangesToCsv,
  filtered,
  findingsInCopy,
  fixtureFiles,
  folderFor,
  formattedCopy,
  formChoices,
  formsOf,
  Preview,
  readTariff,
  respond,
  responseChoices,
  schedulable,
  scheduleYear,
  SERVICE_REQUESTS,
  serviceRequest,
  sign,
  situationIn,
  standingErrors,
  suiteFiles,
  tariffPicture,
  toCsv,
  toICalendar,
  withTabStops,
  writeRequest,
  type Folder,
} from '../../features';
import { readCredentials } from '../../workspace/credentials';
import { startsWithMessage } from '../../workspace/file-report';
import { Selection } from '../../workspace/selection';
import { hasMessageExtension } from '../../workspace/walk';
import { diagnosticsOf } from '../convert';
import type { DiagnosticPublisher } from '../diagnostics/publisher';
import { MAX_MESSAGES } from '../documents/open-file';
import { checkSaved } from '../documents/saved-file';
import { pathOf } from '../documents/uris';
import type { Asked, Requests } from '../protocol';
import { answerFile, answerFor, type ServerContext } from '../server-context';

/** Context and settings are looked up by file, and a fixture has none yet. */
const fileIn = (folder: string): string => Utils.joinPath(URI.parse(folder), 'fixture.xml').toString();

export function serveOwnRequests(server: ServerContext, publisher: DiagnosticPublisher): void {
  const { connection, workspace } = server;
  const on = <Method extends keyof Requests>(
    method: Method,
    handle: (params: Requests[Method][0]) => Promise<Requests[Method][1] | null> | Requests[Method][1],
  ): unknown => connection.onRequest(method, async (params: Requests[Method][0]) => handle(params));

  on('duis/messageNear', ({ uri, position }) =>
    answerFile(server, { uri }, (file) => {
      const message = file.messageNear(position);
      return message && { uri, message: message.index };
    }),
  );
  on('duis/context', (params) => answerFor(server, params, ({ analysis }) => contextReport(analysis)));
  on('duis/contents', (params) =>
    answerFile(server, params, (file) => {
      const analyses = file.messagesIn().map(({ analysis }) => analysis);
      // Any of those that are not read may be one.
      const hasMore = file.regions.length > MAX_MESSAGES;
      return {
        isLog: file.isLog,
        isRequest: hasMore || analyses.some(({ request }) => request !== undefined),
        hasSchedule: hasMore || analyses.some(({ schedules }) => schedules.length > 0),
        hasTariff: hasMore || analyses.some(({ message, request }) => readTariff(message, request?.body)),
      };
    }),
  );
  on('duis/declare', (params) =>
    answerFor(server, params, (message) => {
      const values = Object.fromEntries(
        Object.entries(params.values).map(([key, value]) => [key, value === '' ? null : value]),
      );
      return message.textEditsOf(declare(message.analysis.document, message.analysis.directive, values));
    }),
  );
  on('duis/schedule', (params) =>
    answerFor(server, params, ({ analysis }) => {
      const year = scheduleYear(analysis, params.index, params.page);
      return year && { ...year, faults: standingErrors(analysis, 'the schedule would not run') };
    }),
  );
  on('duis/exportSchedule', (params) =>
    answerFor(server, params, ({ analysis }) => {
      const year = scheduleYear(analysis, params.index, params.page);
      if (!year?.runs.length) return undefined;
      const { plan } = new Preview(analysis, analysis.schedules[params.index]!);
      return params.format === 'csv' ? toCsv([year]) : toICalendar([{ ...year, plan }], analysis.now);
    }),
  );
  on('duis/tariff', (params) =>
    answerFor(server, params, ({ analysis }) => {
      const picture = tariffPicture(analysis);
      return picture && { ...picture, faults: standingErrors(analysis, 'the tariff would not be set') };
    }),
  );
  on('duis/conversation', (params) =>
    answerFile(server, params, ({ log }) => log && { ...conversationPage(log.rows, params), unread: log.unread }),
  );
  on('duis/exportConversation', (params) =>
    answerFile(server, params, ({ log }) => log && exchangesToCsv(filtered(log.rows, params.filter))),
  );
  on('duis/range', (params) => answerFor(server, params, (message) => message.rangeOf(params.span)));
  on('duis/formatted', (params) => answerFor(server, params, ({ analysis }) => formattedCopy(analysis)));
  on('duis/formattedFindings', (params) => answerFor(server, params, ({ analysis }) => findingsInCopy(analysis)));

  on('duis/fixtures', (params) =>
    answerFor(server, params, ({ analysis, settings }) => {
      const destination = fileIn(params.folder);
      return fixtureFiles(URI.parse(params.uri).path, analysis, workspace.environmentOf(destination, settings));
    }),
  );
  on('duis/suite', async ({ folder, variants }) => {
    const destination = fileIn(folder);
    const environment = workspace.environmentOf(destination, await workspace.settings.fetch(destination));
    const folders: Folder[] = [];
    for (const service of SERVICE_REQUESTS.filter(({ variant }) => variants?.includes(variant) ?? true)) {
      folders.push(folderFor(service, environment, workspace.log));
      // It takes seconds, and the user may be typing.
      await setImmediate();
    }
    return { files: suiteFiles(folders) };
  });
  on('duis/responseChoices', async (params) => {
    const request = await requestAsked(server, params);
    const asksGeneration = request?.service?.isOnSmets1 === true && !request.context.generation;
    return request && { choices: responseChoices(request), asksGeneration };
  });

  on('duis/respond', async (params) => {
    const request = await requestAsked(server, params);
    return request && respond(request, params);
  });

  on('duis/sign', (params) =>
    answerFor(server, params, ({ analysis }) => {
      try {
        return sign(analysis, readCredentials(params.key, params.certificate));
      } catch (error) {
        return { refusal: causeOf(error) };
      }
    }),
  );
  on('duis/newRequest', async ({ uri, variant, scheduled, form: name, indent = DEFAULT_LAYOUT.indent }) => {
    const service = serviceRequest(variant);
    const situation = situationIn(workspace.environmentOf(uri, await workspace.settings.fetch(uri)));
    if (!service) return null;
    const form = formsOf(service).find((one) => one.name === name);
    return writeRequest({ service, scheduled: schedulable(scheduled), form, ...situation }, {}, withTabStops(), {
      ...DEFAULT_LAYOUT,
      indent,
    });
  });
  on('duis/checkConfig', async ({ uri }) => {
    if (workspace.projects.refresh()) await publisher.recheckAll();
    workspace.environmentOf(uri, await workspace.settings.fetch(uri));
    publisher.publishConfigs();
    return null;
  });
  on('duis/forms', async ({ uri, variant }) => {
    const service = serviceRequest(variant);
    const environment = workspace.environmentOf(uri, await workspace.settings.fetch(uri));
    return service ? formChoices(service, environment, workspace.log) : null;
  });
  on('duis/checkFile', async (file) => {
    const report = checkSaved(workspace, file, await workspace.settings.fetch(file.uri));
    publisher.publishConfigs();
    return report ? diagnosticsOf(file.uri, report) : null;
  });
  on('duis/hasIncludes', ({ uris }) => {
    // The editor may have seen a config change before the next poll does.
    if (workspace.projects.refresh()) void publisher.recheckAll();
    return uris.some((uri) => workspace.projectOf(uri)?.config.include.length);
  });
  on('duis/selectFiles', ({ root, uris }) => {
    const folder = pathOf(root);
    if (folder === undefined) return uris.filter(hasMessageExtension);
    const selection = new Selection(workspace.projects, folder);
    return uris.filter((uri) => selection.isSelected(pathOf(uri) ?? uri));
  });
  on('duis/leftOut', ({ root, uris }) => {
    const folder = pathOf(root);
    const selection = folder === undefined ? undefined : new Selection(workspace.projects, folder);
    return uris.filter((uri) => {
      const path = pathOf(uri);
      return (
        path !== undefined &&
        selection?.isSelected(path) === false &&
        !selection.isExcluded(path) &&
        startsWithMessage(path)
      );
    });
  });

  on('duis/listFiles', async ({ files }) => {
    await publisher.listed.add(files);
    publisher.publishConfigs();
  });
  on('duis/unlistFiles', ({ uris }) => publisher.listed.remove(uris));
  on('duis/clearList', () => publisher.clearList());
  on('duis/listSummary', () => publisher.listed.summary());
}

async function requestAsked(server: ServerContext, asked: Asked): Promise<Analysis | null> {
  const { workspace } = server;
  const { uri, variant, generation } = asked;
  const environment = {
    ...workspace.environmentOf(uri, await workspace.settings.fetch(uri)),
    flags: generation && { generation },
  };
  const service = serviceRequest(variant);
  const text = service
    ? writeRequest({ service, ...situationIn(environment) })
    : await answerFor(server, asked, ({ analysis }) => analysis.document.text);
  return text === null ? null : new Analysis(text, environment, workspace.log);
}
