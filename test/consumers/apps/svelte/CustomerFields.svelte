<script lang="ts">
  let { plans }: { plans: string[] } = $props();
</script>

<label>Name <input name="name" required /></label>
<label>
  Plan
  <select name="plan">
    {#each plans as plan (plan)}<option>{plan}</option>{/each}
  </select>
</label>
