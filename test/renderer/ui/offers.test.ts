import { expect, test } from 'vitest';
import { completionOf, offersOf, takeOffer } from '../../../renderer/ui/forms/offers.ts';

const kind = {
  isList: true,
  options: () => ['Mill', 'Mine', 'Yard'].map((text) => ({ text })),
  adding: { label: (name) => `Add ${name}`, add: (name) => name.toUpperCase() },
};
const offered = (text, isTyping) => offersOf(kind, completionOf(kind, text, isTyping), true).map((offer) => offer.text);

test('a list is offered what completes its last item, and nothing that it has', () => {
  expect(offered('Mill, mi', true)).toEqual(['Mine', 'Add mi']);
  expect(offered('Mill, yard', true)).toEqual(['Yard']);
  expect(offered('Mill', false)).toEqual(['Mine', 'Yard']);
});

test('an offer takes the place of the last item, and a new one is added first', () => {
  const completion = completionOf(kind, 'Mill, mi', true);
  expect(takeOffer(kind, completion, { text: 'Mine' })).toBe('Mill, Mine');
  expect(takeOffer(kind, completion, { text: 'Add mi', isNew: true })).toBe('Mill, MI');
});
