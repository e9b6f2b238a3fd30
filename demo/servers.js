// A small ported program: it fills, enables and reads its XRC dialog at run time.
export async function chooseServer() {
  const dialog = wxd.loadDialog(await (await fetch('servers.xrc')).arrayBuffer(), 'servers');
  const [list, useProxy, proxy, ok] = ['list', 'use_proxy', 'proxy', 'wxID_OK'].map((name) =>
    wxd.xrcCtrl(dialog, name),
  );

  list.columns = ['Name', 'Delay'];
  list.items = [
    ['Oslo', '12 ms'],
    ['Rome', '31 ms'],
    ['Tokyo', '240 ms'],
  ];
  dialog.addEventListener('change', () => {
    ok.enabled = list.selection >= 0;
    proxy.enabled = useProxy.value;
  });
  dialog.addEventListener('wx-item-activated', () => dialog.doOK());

  if ((await dialog.showModal()) !== wxd.ID_OK) return null;
  return { server: list.value[0], proxy: useProxy.value ? proxy.value : null };
}
