<script>
  import { enhance } from '$app/forms';
  import 'wx-dialog/define';
  import 'wx-dialog/themes/cloak.css';

  let { data, form } = $props();
  let dialog;

  async function afterReply({ result, update }) {
    if (result.type === 'error') return dialog.setErrors({ '': result.error.message });
    if (result.type !== 'failure') dialog.endModal('ok');
    await update({ reset: false });
  }
</script>

<button onclick={() => dialog.showModal()}>Edit {data.customer.name}</button>
<wx-dialog bind:this={dialog} caption="Edit customer" buttons="ok cancel">
  <form method="POST" use:enhance={() => afterReply}>
    <label>Name <input name="name" value={data.customer.name} required /></label>
    {#if form?.message}<p role="alert">{form.message}</p>{/if}
  </form>
</wx-dialog>
