import { defineFamily } from '../machinery/rule';

export const security = defineFamily({ title: 'Security credentials', codes: {} });
