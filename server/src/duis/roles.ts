export const ROLES = ['IS', 'ES', 'GS', 'ED', 'GT', 'RSA', 'MDR', 'OU'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES: Readonly<Record<Role, string>> = {
  IS: 'import supplier',
  ES: 'export supplier',
  GS: 'gas supplier',
  ED: 'electricity distributor',
  GT: 'gas transporter',
  RSA: 'registered supplier agent',
  MDR: 'meter data retriever',
  OU: 'other user',
};

export const ROLE_ALIASES: Readonly<Record<string, Role>> = {
  EIS: 'IS',
  EES: 'ES',
  GIS: 'GS',
  ENO: 'ED',
  GNO: 'GT',
  SNA: 'RSA',
};
