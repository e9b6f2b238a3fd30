// Only type-checked, by test/e2e/types.spec.js.
import { WxDialog } from 'wx-dialog';

interface User {
  name: string;
  born: Date | null;
  address: { zip: number };
  phones: { number: string }[];
}

const dialog = new WxDialog<User>();
export const untyped: WxDialog = dialog;
dialog.data.address.zip.toFixed();
dialog.fill({ name: 'Ada', address: { zip: 1 }, 'phones[0].number': '1' });
dialog.setErrors({ 'address.zip': 'Unknown', '': 'Try again' });
dialog.setErrors(undefined);
dialog.setValidator('address.zip', (zip) => zip > 0);
dialog.setValidator('phones[1].number', (number) => number.startsWith('+'));
dialog.bindField('born', { get: () => null, set: (born) => born?.getTime() });
dialog.addEventListener('wx-end', ({ currentTarget }) => currentTarget.data.name.trim());

// @ts-expect-error No such key.
void dialog.data.age;
// @ts-expect-error A number for a string.
dialog.fill({ name: 1 });
// @ts-expect-error No such field.
dialog.setErrors({ age: 'Too young' });
// @ts-expect-error No such field.
dialog.setValidator('address.city', () => true);
// @ts-expect-error The value is a number.
dialog.setValidator('address.zip', (zip: string) => !!zip);
