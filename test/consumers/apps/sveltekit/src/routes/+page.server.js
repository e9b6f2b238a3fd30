import { fail } from '@sveltejs/kit';

const customer = { name: 'Acme' };

export const load = () => ({ customer });

export const actions = {
  async default({ request }) {
    const name = (await request.formData()).get('name');
    if (name === 'taken') return fail(422, { message: 'That name is taken.' });
    if (name === 'crash') throw new Error('The database is down.');
    customer.name = name;
  },
};
