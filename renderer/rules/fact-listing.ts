import type { FactRecord } from '../../main/api.ts';
import type { Listing } from '../records/listing.ts';
import { byId, type Lists } from '../records/lists.ts';
import { field } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { columnsOf } from '../ui/table/columns.ts';

const at = field<FactRecord>;
const OWNERS = kinds.choice([
  ['driver', 'Driver'],
  ['vehicle', 'Vehicle'],
  ['order', 'Order'],
  ['site', 'Site'],
]);

const idOf = ({ on, name }: FactRecord): string => `${on}.${name}`;

/** How an expression reads it. A driver's facts join those of the vehicle. */
function readAs({ on, name }: FactRecord): string {
  return `${on === 'driver' ? 'vehicle' : on}.facts.${name}`;
}

export function factListing({ depot }: Lists): Listing<FactRecord> {
  function judgeName(fact: FactRecord): string | undefined {
    if (fact.id) return undefined;
    if (!/^[A-Za-z_]\w*$/.test(fact.name)) return 'Use one word of plain letters and figures, like daysWorked.';
    return byId(depot.facts, idOf(fact)) && 'There is such a fact already.';
  }
  const fields = [
    at('on', 'Of each', OWNERS, { isFixed: true, isRequired: true }),
    at('name', 'Name', kinds.name, {
      span: 3,
      isFixed: true,
      isRequired: true,
      judge: judgeName,
      fallback: 'Like daysWorked',
    }),
    at('default', 'Default', kinds.fact, {
      span: 3,
      isRequired: true,
      hint: 'A number, yes or no, text, or a [list, like this].',
    }),
    at('label', 'Shown in forms as', kinds.text, { span: 8, isSingle: true }),
  ];
  return {
    list: 'facts',
    noun: 'fact',
    fields,
    columns: columnsOf(fields, [
      'on',
      { key: 'name', width: 200 },
      'default',
      { key: 'label', width: 300 },
      { key: 'read', label: 'In an expression', width: 280, text: readAs },
    ]),
    adding: {
      blank: () => ({ id: '', on: 'driver' }) as FactRecord,
      complete: (rows) => rows.map((fact) => ({ ...fact, id: idOf(fact) })),
    },
  };
}
