import { isoInstant, startOfDay } from '../../base/time';
import { valuesOf } from '../../context/context';
import type { RuleContext } from '../../context/rule-context';
import { draftOf, type Draft, type DraftOptions } from '../../generate/draft';
import { calledFor, draftOptionsFor } from '../../generate/guidance';
import { draftRequest } from '../../generate/new-request';
import { draftWriter, NO_PREFIXES, prefixesInside, withTabStops, type Prefixes } from '../../generate/write-draft';
import { ROOT_NAMES, rootNamed } from '../../message/message';
import { SCHEDULED_VARIANT } from '../../message/schedule';
import { allowedBetween, canBeCompleted } from '../../schema/expectation';
import { customaryPrefix } from '../../schema/model';
import type { Declaration } from '../../schema/schema';
import { schedulableWithElement } from '../../spec/schedules/schedulable';
import { SERVICE_REQUESTS, serviceRequestWithBody } from '../../spec/services/catalogue';
import { serviceAnsweredBy } from '../../spec/services/mmc';
import { layoutOf, marginAt, renameElement } from '../../xml/editing';
import { nameOf } from '../../xml/names';
import { qualify } from '../../xml/namespaces';
import { overlap, type Span } from '../../xml/text';
import { nameSpan, type XmlElement } from '../../xml/tree';
import { unpairedEndTags } from '../../xml/unpaired';
import { describeDeclaration } from '../hover/declaration';
import { choosingElement } from './consequences';
import type { Completion, InsertStyle } from './item';
import { fitsResponse } from './responses';
import { canHold, canSchedule, canSend, serviceForHeader } from './suitability';

/** Beyond this, each item's notes would cost more than they help. */
const MAX_DOCUMENTED = 40;

type Offer = Pick<Completion, 'label' | 'kind' | 'detail' | 'documentation' | 'preferred'> & {
  readonly declaration: Declaration;
};

/** What may stand at `span` in `parent`, the one that the message calls for first. */
function offersAt(ruleContext: RuleContext, parent: XmlElement, span: Span): Offer[] {
  const { message } = ruleContext;
  const holder = message.declarationOf(parent);
  if (!holder) return [];
  const names = (children: readonly XmlElement[]): string[] => children.flatMap((child) => message.nameOf(child) ?? []);
  const before = names(parent.children.filter(({ end }) => end <= span.start));
  const after = names(parent.children.filter(({ start }) => start >= span.end));
  const { automaton } = holder.type;
  // One that is out of place, or has lost its start tag, is there all the same.
  const present = [...before, ...after, ...namesAstray(ruleContext, parent, span)];
  const allowed = allowedBetween(automaton, before, after).filter(
    ({ name }) => !present.includes(name) || canBeCompleted(automaton, [name, name]),
  );
  const wanted = calledFor(ruleContext, parent);
  return allowed
    .flatMap((declaration): Offer[] => {
      const { name } = declaration;
      const scheduled = schedulableWithElement(name);
      const service =
        scheduled?.request ?? (holder.name === 'Body' ? serviceRequestWithBody(name) : serviceAnsweredBy(name));
      if (name !== wanted && !(canSend(ruleContext, service) && canSchedule(ruleContext, scheduled))) return [];
      if (!canHold(ruleContext, parent, name) || !fitsResponse(ruleContext, parent, name)) return [];
      const documentation = allowed.length <= MAX_DOCUMENTED ? describeDeclaration(declaration, holder) : undefined;
      const detail = service && `${service.variant} ${service.name}`;
      return [{ label: name, kind: 'element', detail, documentation, preferred: name === wanted, declaration }];
    })
    .sort((a, b) => Number(b.preferred) - Number(a.preferred));
}

/** The names that broken tags may hide from the parent's children. */
function namesAstray({ document }: RuleContext, parent: XmlElement, span: Span): string[] {
  if (document.faults.length === 0) return [];
  const isBroken = ({ damaged, form }: XmlElement): boolean => damaged || form === 'unclosed';
  const around = isBroken(parent) ? (parent.parent?.children ?? []) : [];
  const within = (element: XmlElement): XmlElement[] =>
    isBroken(element) ? element.children.flatMap((child) => [child, ...within(child)]) : [];
  const strays = [...around, ...parent.children.flatMap(within)].filter(({ start }) => start !== span.start);
  const ends = unpairedEndTags(document.text).filter(
    ({ start }) => parent.start < start && (start <= parent.end || isBroken(parent)),
  );
  return [...strays.map(({ local }) => local), ...ends.map(({ qname }) => nameOf(qname).local)];
}

function written(
  { document }: RuleContext,
  draft: Draft,
  prefixes: Prefixes,
  span: Span,
  style: InsertStyle,
): Pick<Completion, 'span' | 'text' | 'isSnippet'> {
  const layout = layoutOf(document);
  const lineStart = Math.max(...['\n', '\r'].map((end) => document.text.lastIndexOf(end, span.start - 1))) + 1;
  const margin = style.reindents
    ? ''
    : (marginAt(document.text, span.start) ?? /^[ \t]*/.exec(document.text.slice(lineStart, span.start))![0]);
  const text = draftWriter(draft, prefixes, style.snippets ? withTabStops() : undefined)(margin, layout);
  return { span, text, isSnippet: style.snippets };
}

/** `typed` is what `span` held: it decides whether items are matched with their "<" and prefix. */
export function completeElement(
  ruleContext: RuleContext,
  parent: XmlElement,
  span: Span,
  typed: string,
  style: InsertStyle,
): Completion[] {
  const { message } = ruleContext;
  const prefixes = prefixesInside(message, parent);
  const options = draftOptionsFor(ruleContext);
  return offersAt(ruleContext, parent, span).map(({ declaration, ...offer }) => {
    const { name, namespace, alias } = declaration;
    const leavesChoice =
      name === SCHEDULED_VARIANT ? !options.scheduled : name.startsWith('ServiceReference') && !options.settled;
    const draft =
      name === 'Header' ? draftHeader(ruleContext, declaration) : draftOf(declaration, options, parent.local);
    const qname = qualify(prefixes(namespace) ?? '', name);
    return {
      ...offer,
      ...written(ruleContext, leavesChoice ? { ...draft, value: { text: '' } } : draft, prefixes, span, style),
      filter: `${typed.startsWith('<') ? '<' : ''}${qname}${alias ? ` ${alias}` : ''}`,
      suggestsMore: leavesChoice,
      otherEdits: choosingElement(ruleContext, parent, name).filter((edit) => !overlap(edit, span)),
    };
  });
}

/** Where nothing has settled the SRV, its variant is a tab stop. */
function draftHeader(ruleContext: RuleContext, header: Declaration): Draft {
  const options = draftOptionsFor(ruleContext, serviceForHeader(ruleContext));
  if (ruleContext.request?.service) return draftOf(header, options);
  const { ServiceReferenceVariant, ...settled } = options.settled ?? {};
  const { CommandVariant, ...values } = options.values ?? {};
  return draftOf(header, {
    ...options,
    values: { ...values, ServiceReferenceVariant },
    settled: { ...settled, CommandVariant: CommandVariant?.toString() },
  });
}

/** In the name of an element that is already whole, only the name changes. */
export function completeName(ruleContext: RuleContext, element: XmlElement): Completion[] {
  const { parent } = element;
  if (!parent) return [];
  return offersAt(ruleContext, parent, element).map(({ declaration: { name, alias }, ...offer }) => ({
    ...offer,
    span: nameSpan(element),
    text: qualify(element.prefix, name),
    filter: qualify(element.prefix, alias ? `${name} ${alias}` : name),
    otherEdits: [
      ...renameElement(ruleContext.document, element, name).slice(1),
      ...choosingElement(ruleContext, parent, name).filter((edit) => !overlap(edit, element)),
    ],
  }));
}

function acknowledgement(now: number): DraftOptions {
  return {
    now,
    wanted: ['RequestID', 'ResponseMessage'],
    values: { ResponseCode: 'I99', ResponseDateTime: isoInstant(startOfDay(now)), ServiceReferenceVariant: '4.1.1' },
    settled: { ServiceReference: '4.1' },
  };
}

/** In a file with no root yet: a whole request for each SRV, and the other roots. */
export function completeRoot(ruleContext: RuleContext, span: Span, typed: string, style: InsertStyle): Completion[] {
  const { message, now } = ruleContext;
  const context = valuesOf(ruleContext.context);
  const opening = typed.startsWith('<') ? '<' : '';
  const requests = SERVICE_REQUESTS.map((service) => ({
    label: `${service.variant} ${service.name}`,
    filter: `${opening}sr:Request ${service.variant} ${service.name}`,
    draft: draftRequest({ service, now, context }),
  }));
  const others = ROOT_NAMES.slice(1)
    .flatMap((name) => rootNamed(message.schema, name) ?? [])
    .map((root) => ({
      label: root.name,
      filter: `${opening}${customaryPrefix(root.namespace)}:${root.name}`,
      draft: draftOf(root, root.name === 'Response' ? acknowledgement(now) : { now }),
    }));
  return [...requests, ...others].map(({ draft, ...item }) => ({
    ...item,
    kind: 'message',
    ...written(ruleContext, draft, NO_PREFIXES, span, style),
  }));
}
