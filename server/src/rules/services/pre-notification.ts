import { defineFamily } from '../machinery/rule';

export const preNotification = defineFamily({ title: 'Device pre-notification', codes: {} });
