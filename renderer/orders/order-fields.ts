/** The fields that a day's orders and standing orders share. */
import type { OrderDetails, OrderLine, SiteRecord } from '../../main/api.ts';
import { LIMITS } from '../../solver/format/limits.ts';
import type { Order, Visit } from '../../solver/format/problem.ts';
import { goodsKind, ratesField } from '../records/goods.ts';
import { byId, type Lists, siteKind, tagsKind, vehicleKind } from '../records/lists.ts';
import { idField } from '../records/naming.ts';
import { factFields, handOverFields } from '../records/shared-fields.ts';
import { field, type Field, type FieldOptions, inSection, type Kind, withValue } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { listText, unquoted } from '../ui/typing/lists.ts';

export type AnyOrder = Order & OrderDetails;
type End = 'pickup' | 'delivery';
type Job = End | 'both';

const JOBS = kinds.choice<Job>([
  ['delivery', 'Deliver'],
  ['pickup', 'Collect'],
  ['both', 'Collect and deliver'],
]);
const PLACES = kinds.choice([
  [undefined, 'Anywhere'],
  ['first', 'First'],
  ['last', 'Last'],
]);

export const isBoth = (order: Order): boolean => order.pickup !== undefined && order.delivery !== undefined;

/** The order's delivery, else its pickup: the visit that a customer is asked about. */
export const mainEnd = (order: Order): End => (order.delivery ? 'delivery' : 'pickup');

export function mainSite(lists: Lists, order: Order): SiteRecord | undefined {
  return byId(lists.sites(), order[mainEnd(order)]?.site);
}

function withJob<Row extends AnyOrder>(row: Row, job: Job = 'delivery'): Row {
  const { pickup, delivery, depot, ...rest } = row;
  const none: Visit = { site: '' };
  if (job === 'both') return { ...rest, pickup: pickup ?? none, delivery: delivery ?? none } as Row;
  return { ...rest, ...(depot !== undefined && { depot }), [job]: row[job] ?? pickup ?? delivery ?? none } as Row;
}

type VisitField = 'site' | 'windows' | 'seconds' | 'rates' | 'late' | 'lateCost' | 'position';

const MAIN_LABELS: Record<VisitField, string> = {
  site: 'Customer',
  windows: 'Window',
  seconds: 'Service time',
  rates: 'More service time',
  late: 'May be late by',
  lateCost: 'Cost per late hour',
  position: 'Place on the trip',
};
const PICKUP_LABELS: Record<VisitField, string> = {
  site: 'Collect from',
  windows: 'Collection window',
  seconds: 'Collection time',
  rates: 'More collection time',
  late: 'Collection may be late by',
  lateCost: 'Cost per hour collected late',
  position: 'Collection’s place on the trip',
};

/** Those of the main visit, or of the pickup of an order that has both. */
function visitFields<Row extends AnyOrder>(
  lists: Lists,
  which: 'main' | 'pickup',
): Record<'common' | 'rare', Field<Row>[]> {
  const labels = which === 'main' ? MAIN_LABELS : PICKUP_LABELS;
  const endOf = (row: Row): End => (which === 'main' ? mainEnd(row) : 'pickup');
  const visitOf = (row: Row): Visit | undefined => row[endOf(row)];
  const defaultsOf = (row: Row): SiteRecord['defaults'] => byId(lists.sites(), visitOf(row)?.site)?.defaults;
  const when = which === 'main' ? undefined : isBoth;
  const at = (name: VisitField, path: string[], kind: Kind, options: FieldOptions<Row> = {}): Field<Row> =>
    field<Row>((row) => [endOf(row), ...path], labels[name], kind, { key: `${which}.${name}`, when, ...options });
  return {
    common: [
      at('site', ['site'], siteKind(lists), {
        span: 4,
        startsRow: true,
        isRequired: true,
        isFirst: true,
        short: (row) => (which === 'main' && isBoth(row) ? 'Deliver to' : labels.site),
        fallback: 'Name, number or address',
        get: (row) => visitOf(row)?.site || undefined,
        set: (row, site = '') => withValue(row, [endOf(row), 'site'], site) as Row,
      }),
      at('windows', ['windows'], kinds.windows, {
        fallback: (row) => kinds.windows.show(defaultsOf(row)?.windows ?? []),
      }),
      at('seconds', ['seconds'], kinds.minutes, {
        fallback(row) {
          const time = kinds.minutes.show(defaultsOf(row)?.seconds ?? lists.depot.settings.serviceSeconds);
          return endOf(row) === 'delivery' && mainSite(lists, row)?.oneVisit ? `${time} a visit` : time;
        },
      }),
    ],
    rare: [
      at('late', ['late', 'maxSeconds'], kinds.minutes, {
        startsRow: true,
        isRequired: (row) => Boolean(visitOf(row)?.late),
      }),
      at('lateCost', ['late', 'perHour'], kinds.money()),
      at('position', ['position'], PLACES),
      ratesField<Row>(
        lists,
        (row) => [endOf(row), 'secondsPer'],
        labels.rates,
        ({ quantity = {} }) => Object.keys(quantity),
        {
          key: `${which}.rates`,
          span: 6,
          when,
        },
      ),
    ],
  };
}

function linesField<Row extends AnyOrder>(lists: Lists): Field<Row> {
  const goods = goodsKind(lists);
  const kind: Kind<OrderLine[]> = {
    control: 'pairs',
    pairs: {
      joiner: ' = ',
      labels: ['Article', 'Amount'],
      examples: ['Article', 'Amount, like 6 cases'],
      add: 'Add a line',
    },
    show: (lines) => lines.map(lineText).join('; '),
    read: (typed) =>
      kinds.unlessEmpty(
        kinds.readPairs(typed, /=(?!.*=)/).map(([article, amount]) => ({
          ...(article && { article: unquoted(article) }),
          ...(amount && { quantity: goods.read(amount) }),
        })),
      ),
  };
  const articleOf = ({ article, description }: OrderLine): string => [article, description].filter(Boolean).join(' ');
  function lineText(line: OrderLine): string {
    const article = articleOf(line);
    return `${/[;"[]/.test(article) ? listText([article]) : article} = ${goods.show(line.quantity ?? {})}`;
  }
  return field<Row>('lines', 'Lines', kind, {
    span: 8,
    section: 'Order lines',
    isSingle: true,
    hint: 'Printed on run sheets. The amounts above are what is planned.',
    set(row, value) {
      // A line that is still for the same article keeps its number and description.
      const unused = [...(row.lines ?? [])];
      const lines = (value as OrderLine[] | undefined)?.map((line) => {
        const at = unused.findIndex((old) => articleOf(old) === articleOf(line));
        return at < 0 ? line : withValue(unused.splice(at, 1)[0], ['quantity'], line.quantity);
      });
      return withValue(row, ['lines'], lines) as Row;
    },
  });
}

/** `goods` are the fields for its amounts, and `more` go before the folds. */
export function orderFields<Row extends AnyOrder>(
  lists: Lists,
  goods: Field<Row>[],
  more: Field<Row>[] = [],
): Field<Row>[] {
  const at = field<Row>;
  const [main, pickup] = [visitFields<Row>(lists, 'main'), visitFields<Row>(lists, 'pickup')];
  const vehicles = kinds.listOf(vehicleKind(lists));
  const defaultsOf = (row: Row): SiteRecord['defaults'] => mainSite(lists, row)?.defaults;
  return [
    at('job', 'Job', JOBS, {
      paths: () => [],
      get: (row) => (isBoth(row) ? 'both' : mainEnd(row)),
      set: withJob,
    }),
    idField<Row>('Order number'),
    ...pickup.common,
    ...main.common,
    ...goods,
    at('maxRideSeconds', 'Longest ride', kinds.minutes, { fallback: 'No limit' }),
    at('notes', 'Notes', kinds.notes, { span: 8, fallback: 'Printed on the run sheet' }),
    ...more,
    ...inSection('Timing', [
      at('releaseAt', 'Goods ready at', kinds.time, { fallback: 'Any time' }),
      ...pickup.rare,
      ...main.rare,
    ]),
    ...inSection('Vehicles', [
      at('needs', 'Vehicle must have', tagsKind(lists, 'vehicle'), {
        fallback: (row) => listText(mainSite(lists, row)?.needs ?? []),
      }),
      at('vehicles', 'Only these vehicles', vehicles, {
        fallback: (row) => vehicles.show(defaultsOf(row)?.vehicles ?? []),
      }),
      at('notVehicles', 'Never these vehicles', vehicles),
      at('depot', 'From or to depot', siteKind(lists), { fallback: 'Any', when: (row) => !isBoth(row) }),
      at('splittable', 'May be split', kinds.flag, { span: 8, short: 'May be split between vehicles or trips' }),
    ]),
    ...handOverFields<Row>(lists, ['via'], {
      fallback(row) {
        const site = defaultsOf(row)?.via?.site;
        return site === undefined ? '' : siteKind(lists).show(site);
      },
    }),
    ...inSection('Priority and money', [
      at('priority', 'Priority', kinds.counting(-LIMITS.seconds), {
        fallback: '0',
        hint: 'The highest is planned first.',
      }),
      at('value', 'Optional, and worth', kinds.money(), { fallback: 'Required', hint: 'Left out if it costs more.' }),
      at('cash', 'Cash to collect', kinds.money()),
    ]),
    linesField(lists),
    ...inSection('Name, tags and facts', [
      at('name', 'Name', kinds.name, { span: 4, isSingle: true, fallback: 'The customer’s' }),
      at('tags', 'Tags', tagsKind(lists, 'order'), { span: 4 }),
      ...factFields<Row>(lists, 'order'),
    ]),
  ];
}
