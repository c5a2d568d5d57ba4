import type { Surroundings } from '../context/context';
import { Subject } from '../context/subject';
import { applyEdits, type Edit } from '../xml/text';
import type { XmlFault } from '../xml/tree';
import { REGISTRY } from './index';
import type { Finding } from './machinery/rule';
import { runRules, type FailureLog } from './machinery/run';

/** A subject with its findings: what the editor and the command line both hand to every feature. */
export class Analysis extends Subject {
  private found: readonly Finding[] | undefined;

  constructor(
    text: string,
    surroundings: Surroundings,
    readonly log: FailureLog,
    encodingFault?: XmlFault,
  ) {
    super(text, surroundings, encodingFault);
  }

  get findings(): readonly Finding[] {
    return (this.found ??= runRules(this, this.log, REGISTRY));
  }

  /** The same file as it would be after these edits. */
  after(edits: readonly Edit[]): Analysis {
    return new Analysis(applyEdits(this.document.text, edits), this.surroundings, this.log);
  }
}
