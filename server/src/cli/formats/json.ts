import type { LocatedReport } from './located';

export function toJson(reports: readonly LocatedReport[]): string {
  const files = reports.map(({ path, findings, notFixed }) => ({
    path,
    findings: findings.map(({ code, severity, message, line, column, endLine, endColumn, expected, related }) => ({
      ...{ code, severity, message, line, column, endLine, endColumn },
      ...(expected && { expected }),
      ...(related.length > 0 && { related }),
    })),
    notFixed,
  }));
  return `${JSON.stringify({ files }, undefined, 2)}\n`;
}
