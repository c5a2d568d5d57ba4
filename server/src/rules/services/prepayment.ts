import { defineFamily } from '../machinery/rule';

export const prepayment = defineFamily({ title: 'Prepayment', codes: {} });
