/** Sends a record to the server, which the tests play. A reply with `error` is a refusal. */
export async function putRecord<T>(record: T, signal?: AbortSignal): Promise<T> {
  const response = await fetch('/records', { method: 'PUT', body: JSON.stringify(record), signal });
  const { error, saved } = await response.json();
  if (error) throw new Error(error);
  return saved;
}
