// Completion leaves out what the context rules out.
import type { Subject } from '../../context/subject';
import { maySend, type ServiceRequest } from '../../duis/catalogue';
import { suitsGeneration, type Schedulable } from '../../duis/schedulable';

export function canSend({ context, request }: Subject, service: ServiceRequest | undefined): boolean {
  return !request || !service || !context.role || maySend(context.role.value, service);
}

export function canSchedule(subject: Subject, scheduled: Schedulable | undefined): boolean {
  return (
    !scheduled || (suitsGeneration(scheduled, subject.context.generation?.value) && canSend(subject, scheduled.request))
  );
}
