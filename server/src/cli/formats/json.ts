import { published, type LocatedReport } from '../../host/located';

export function toJson(reports: readonly LocatedReport[]): string {
  const files = reports.map(({ path, findings, notFixed }) => ({
    path,
    findings: findings.map(published),
    notFixed,
  }));
  return `${JSON.stringify({ files }, undefined, 2)}\n`;
}
