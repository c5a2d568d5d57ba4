import { isErrorOrWarning } from '../context/config';
import type { Environment } from '../context/context';
import { RuleContext } from '../context/rule-context';
import type { Finding } from '../linter/rule';
import { runRules, type FailureLog } from '../linter/run';
import { REGISTRY } from '../rules';
import { applyEdits, type Edit } from '../xml/text';
import type { XmlFault } from '../xml/tree';

/** A rule context with its findings: what the editor and the command line both hand to every feature. */
export class Analysis extends RuleContext {
  private found: readonly Finding[] | undefined;

  constructor(
    text: string,
    environment: Environment,
    readonly log: FailureLog,
    encodingFault?: XmlFault,
  ) {
    super(text, environment, encodingFault);
  }

  get findings(): readonly Finding[] {
    return (this.found ??= this.holdingAtEachTime(runRules(this, this.log, REGISTRY)));
  }

  /** The same file as it would be after these edits. */
  after(edits: readonly Edit[]): Analysis {
    return new Analysis(applyEdits(this.document.text, edits), this.environment, this.log);
  }

  /** A time in a log may be UTC or UK time. */
  private holdingAtEachTime(findings: readonly Finding[]): readonly Finding[] {
    const { environment, context, document } = this;
    const { history } = environment;
    const matters = findings.some(isErrorOrWarning);
    if (!history || history.times.length < 2 || context.today?.origin !== 'log' || !matters) return findings;
    const later = { ...environment, history: { ...history, times: history.times.slice(1) } };
    const others = new Analysis(document.text, later, this.log).findings;
    return findings.filter(({ code, span }) =>
      others.some((one) => one.code === code && one.span.start === span.start),
    );
  }
}
