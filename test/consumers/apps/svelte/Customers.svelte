<script lang="ts">
  import { mount, unmount } from 'svelte';
  import { openDialog } from 'wx-dialog';
  import { putRecord } from '../api';
  import CustomerFields from './CustomerFields.svelte';

  let customer = $state({ id: 7, name: 'Acme', plan: 'Team' });

  async function edit() {
    const { value: saved } = await openDialog(
      (dialog) => {
        const fields = mount(CustomerFields, { target: dialog, props: { plans: ['Basic', 'Team'] } });
        return () => unmount(fields);
      },
      {
        caption: 'Edit customer',
        buttons: 'ok cancel',
        data: customer,
        onSave: (values, { signal }) => putRecord(values, signal),
      },
    );
    if (saved) customer = saved;
  }
</script>

<button onclick={edit}>Edit</button>
<output>{customer.id}: {customer.name}, {customer.plan}</output>
