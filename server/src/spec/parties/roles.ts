export const ROLES = ['IS', 'ES', 'GS', 'ED', 'GT', 'RSA', 'MDR', 'OU'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES: Readonly<Record<Role, string>> = {
  IS: 'Import Supplier',
  ES: 'Export Supplier',
  GS: 'Gas Supplier',
  ED: 'Electricity Distributor',
  GT: 'Gas Transporter',
  RSA: 'Registered Supplier Agent',
  MDR: 'Meter Data Retriever',
  OU: 'Other User',
};

/** "an Other User (OU)" */
export function aRole(role: Role): string {
  return `${/^[AEIOU]/.test(ROLE_NAMES[role]) ? 'an' : 'a'} ${ROLE_NAMES[role]} (${role})`;
}

export const ROLE_ALIASES: Readonly<Record<string, Role>> = {
  EIS: 'IS',
  EES: 'ES',
  GIS: 'GS',
  ENO: 'ED',
  GNO: 'GT',
  SNA: 'RSA',
};
