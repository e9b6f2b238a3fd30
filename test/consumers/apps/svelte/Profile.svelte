<script lang="ts">
  // OK writes into this object, and Cancel leaves it alone.
  const profile = $state({ nickname: 'guest' });
  let open = $state(false);
</script>

<button onclick={() => (open = true)}>Edit {profile.nickname}</button>
<wx-dialog {open} modal caption="Nickname" buttons="ok cancel" data={profile} onwx-end={() => (open = false)}>
  <label>Nickname <input name="nickname" /></label>
</wx-dialog>
