<script lang="ts">
  const data = { name: 'guest', admin: true };
  let open = $state(false);
  let mounted = $state(true);
  let name = $state('');
  let admin = $state(false);
  let result = $state('');
</script>

<button onclick={() => (open = true)}>Open</button>
<p id="state">{name} {admin}</p>
<p id="result">{result}</p>
{#if mounted}
  <wx-dialog
    {open}
    modal
    caption="Profile"
    buttons="ok cancel"
    {data}
    onwx-end={({ id, reason }) => {
      open = false;
      result = `${id} ${reason} ${data.name}`;
    }}
  >
    <label>Name <input bind:value={name} name="name" required /></label>
    <label>Admin <input bind:checked={admin} name="admin" type="checkbox" /></label>
    <button onclick={() => (mounted = false)}>Unmount</button>
  </wx-dialog>
{/if}
