import { Analysis } from '../../analysis/analysis';
import { isErrorOrWarning } from '../../context/config';
import type { Environment } from '../../context/context';
import { situationIn, writeRequest } from '../../generate/new-request';
import { formsOf } from '../../generate/starters/forms';
import type { ServiceRequest } from '../../spec/services/catalogue';

export interface FormChoice {
  readonly name: string;
  readonly summary: string;
  /** The code that it would give in this context. */
  readonly refusal?: string;
}

/** The forms that suit the context come first. */
export function formChoices(service: ServiceRequest, environment: Environment, log: Analysis['log']): FormChoice[] {
  const situation = situationIn(environment);
  return formsOf(service)
    .map((form) => {
      const { findings } = new Analysis(writeRequest({ service, form, ...situation }), environment, log);
      const fault = findings.find(isErrorOrWarning);
      return { name: form.name, summary: form.summary, refusal: fault?.code };
    })
    .sort((a, b) => Number(a.refusal !== undefined) - Number(b.refusal !== undefined));
}
