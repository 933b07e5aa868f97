<!-- @component A colour beside the name of what it stands for. -->
<script lang="ts">
  const { colour, label }: { colour: string; label?: string } = $props();
</script>

<span><i style:background={colour}></i>{label}</span>

<style>
  i {
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 7px;
    border-radius: 3px;
  }
</style>
