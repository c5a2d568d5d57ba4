import { list, quote } from '../base/wording';
import {
  formsOf,
  isErrorOrWarning,
  label,
  SCHEDULABLE,
  schedulable,
  SERVICE_REQUESTS,
  situationIn,
  writeRequest,
  type Form,
  type Schedulable,
  type ServiceRequest,
} from '../features';
import { CONTEXT_OPTIONS, EXIT, Failure, type Command } from './command';
import { findService, lettersOf, unknownService } from './service-argument';
import { Session } from './session';

export const newRequest: Command = {
  operands: 'SRV',
  summary: 'Print a valid request to start from',
  options: {
    scheduled: { value: 'SRV', help: 'For 5.1: the request to schedule' },
    form: { value: 'NAME', help: 'Which body to write, where the SRV has several, such as mpxn for 8.2' },
    list: { help: 'List every SRV' },
    ...CONTEXT_OPTIONS,
  },
  run(args, terminal) {
    if (args.has('list')) {
      terminal.out(SERVICE_REQUESTS.map(({ variant, name }) => `${variant.padEnd(8)}${name}\n`).join(''));
      return EXIT.clean;
    }
    const service = serviceNamed(args.onlyOperand('SRV, such as 5.1'));
    const scheduled = args.has('scheduled') ? scheduledIn(service, serviceNamed(args.text('scheduled')!)) : undefined;
    const form = args.has('form') ? formNamed(service, args.text('form')!) : undefined;
    const session = new Session(args, terminal);
    const environment = session.environmentIn('.');
    const text = writeRequest({ service, scheduled, form, ...situationIn(environment) }, args.context());
    terminal.out(text);
    // Only context that rules the request out can cause these.
    const findings = session.analyse('the new request', { text }).findings.filter(isErrorOrWarning);
    for (const { code, severity, message } of findings) session.note(`${severity} ${code}: ${message}`);
    return findings.some(({ severity }) => severity === 'error') ? EXIT.errors : EXIT.clean;
  },
};

function serviceNamed(written: string): ServiceRequest {
  const service = findService(written);
  if (!service) throw unknownService(written);
  return service;
}

function formNamed(service: ServiceRequest, written: string): Form {
  const forms = formsOf(service);
  const form = forms.find(({ name }) => lettersOf(name) === lettersOf(written));
  if (form) return form;
  if (service.variant === '5.1') throw new Failure(`${label(service)} takes --scheduled SRV, and not --form.`);
  if (forms.length === 0) throw new Failure(`${label(service)} has only one form, so leave out --form.`);
  const names = forms.map(({ name }) => name);
  throw new Failure(`${quote(written)} is not a form of ${label(service)}. Use ${list(names)}.`);
}

function scheduledIn(service: ServiceRequest, inner: ServiceRequest): Schedulable {
  if (service.variant !== '5.1') throw new Failure('--scheduled is for 5.1 (Create Schedule) only.');
  const scheduled = schedulable(inner.variant);
  if (scheduled) return scheduled;
  throw new Failure(
    `${label(inner)} cannot be scheduled. These can: ${list(
      SCHEDULABLE.map(({ request }) => request.variant),
      'and',
    )}.`,
  );
}
