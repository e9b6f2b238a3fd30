async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [Object.defineProperty(file, 'webkitRelativePath', { value: entry.fullPath.slice(1) })];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const readBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const files: File[][] = [];
  // A reader gives a folder in batches, and then an empty one.
  for (let batch = await readBatch(); batch.length; batch = await readBatch()) {
    files.push(...(await Promise.all(batch.map(filesIn))));
  }
  return files.flat();
}

/** The dropped files, and all that dropped folders hold. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  // The entries are taken at once, because the items are gone after the event.
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(found)).flat();
}
