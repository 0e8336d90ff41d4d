import { Command } from 'commander';
import { finish } from '../../../shared/work.ts';
import { exportCase } from '../../cases/export-case.ts';
import { aboutAnOrder, withOrder } from '../order-in-file.ts';

export const command = aboutAnOrder(new Command('case'))
  .description('Print a small, self-contained scenario in which an order meets the same fate.')
  .action((file: string, id: string, { at }: { readonly at?: string }) => {
    withOrder(file, id, at, (subject) => process.stdout.write(finish(exportCase(subject)).text));
  });
