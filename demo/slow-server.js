let requests = 0;
const aSecond = () => new Promise((resolve) => setTimeout(resolve, 1000));

export async function checkAddress(url) {
  await aSecond();
  return url.includes('example.org') ? 'Nothing answers at this address.' : undefined;
}

/** Stands in for an endpoint: it takes a second, refuses the name "admin", and is down every third time. */
export async function saveUser(user, signal) {
  await aSecond();
  signal.throwIfAborted();
  if (++requests % 3 === 0) throw new Error('The server is busy. Try again.');
  return user.name.toLowerCase() === 'admin' ? { name: 'That name is taken.' } : {};
}
