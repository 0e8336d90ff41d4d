import type { Feature } from '../../app/feature.ts';
import { followSelection } from '../../services/ticket/state.ts';
import { Ticket } from './Ticket.tsx';

export const feature: Feature = {
  panels: [{ id: 'ticket', title: { en: 'Ticket', fr: 'Fiche d’ordre' }, component: Ticket, beside: ['why'] }],
  start: followSelection,
};
