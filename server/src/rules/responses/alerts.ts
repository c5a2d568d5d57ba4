import { defineFamily } from '../machinery/rule';

export const alerts = defineFamily({ title: 'DCC alerts', codes: {} });
