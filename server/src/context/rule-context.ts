import { fuelOf } from '../message/fuel';
import { Message, parseMessage } from '../message/message';
import { readParties, readRequest, type Parties, type RequestView } from '../message/request';
import { readSchedules, type ScheduleView } from '../message/schedule';
import type { Situation } from '../spec/parties/situation';
import type { ServiceRequest } from '../spec/services/catalogue';
import type { XmlDocument, XmlElement, XmlFault } from '../xml/tree';
import { nowOf, resolveContext, resolveFact, valuesOf, type Context, type Environment } from './context';
import { readDirective, type Directive } from './directive';
import { situationsFor } from './possibilities';

/** One version of one text, read once, with its context. Every rule and feature works from this. */
export class RuleContext {
  readonly document: XmlDocument;
  readonly directive: Directive;
  readonly message: Message;
  readonly request: RequestView | undefined;
  readonly schedules: readonly ScheduleView[];
  readonly parties: Parties;
  readonly context: Context;
  /** The pinned day's midnight, the time in a log, or else the clock. */
  readonly now: number;
  private situations: readonly Situation[] | undefined;

  constructor(
    text: string,
    readonly environment: Environment,
    /** Found while decoding the file's bytes, which the text no longer shows. */
    readonly encodingFault?: XmlFault,
    /** An offset in a template, whose conditions are then taken to hold. */
    takenBranch?: number,
  ) {
    this.document = parseMessage(text, takenBranch);
    this.directive = readDirective(this.document);
    const mp192 = resolveFact('mp192', this.directive.values, environment)?.value !== 'off';
    this.message = new Message(this.document, mp192, environment.project?.ownEdition);
    this.request = readRequest(this.message);
    this.schedules = readSchedules(this.message, this.request);
    this.parties = readParties(this.message, this.request);
    this.context = resolveContext(this.directive.values, environment, this.parties);
    this.now = nowOf(this.context.today, environment);
  }

  /** For a message that names several devices. */
  contextOf(device: string | undefined): Context {
    return resolveContext(this.directive.values, this.environment, {
      user: this.parties.user,
      device: device?.toUpperCase(),
    });
  }

  /** Each schedule of a response may be for a different device. */
  contextOfSchedule(schedule: ScheduleView | undefined): Context {
    return schedule?.device ? this.contextOf(schedule.device.value) : this.context;
  }

  /** The schedule that this request creates. */
  get newSchedule(): ScheduleView | undefined {
    return this.request && this.schedules[0];
  }

  /** The request that will reach the device: the scheduled one, or else this one. */
  get service(): ServiceRequest | undefined {
    return this.newSchedule?.scheduled?.request ?? this.request?.service;
  }

  /** The request's body, unless it is a Signed Pre-Command or belongs to another SRV than the header's. */
  get content(): XmlElement | undefined {
    const { body, service } = this.request ?? {};
    return service && this.message.nameOf(body) === service.element ? body : undefined;
  }

  /** Every situation that the context leaves open, and in which the request could be sent at all. */
  get possible(): readonly Situation[] {
    const { service, newSchedule, request } = this;
    if (!service || (request?.conflictingService && !newSchedule?.scheduled)) return [];
    return (this.situations ??= situationsFor(valuesOf(this.context), service, {
      fuel: fuelOf(this.message, this.content),
      isScheduled: newSchedule !== undefined,
    }));
  }
}
