<script lang="ts">
  import type { WxDialog } from 'wx-dialog';
  import 'wx-dialog/define';
  import 'wx-dialog/types/svelte';

  // OK writes into this object, and Cancel leaves it alone.
  const profile = $state({ nickname: 'guest' });
  let dialog: WxDialog<{ nickname: string }>;
</script>

<button onclick={() => dialog.showModal()}>Edit {profile.nickname}</button>
<wx-dialog bind:this={dialog} caption="Nickname" buttons="ok cancel" data={profile}>
  <label>Nickname <input name="nickname" /></label>
</wx-dialog>
