import { StrictMode, useState } from 'react';
import { BrowserRouter, Link, useSearchParams } from 'react-router';
import { WxDialog } from 'wx-dialog';
import { Dialog, DialogHost, openDialog } from 'wx-dialog/react';
import { askUser } from 'wx-dialog/stock';
import { EditUser } from './EditUser';
import { UsersProvider, useUsers, type User } from './users';

WxDialog.defaults = { noSystemMenu: true, noMove: true, endOnNavigate: true };

function UserList() {
  const { users, remove } = useUsers();
  const [filter, setFilter] = useState({ text: '' });
  const [filtering, setFiltering] = useState(false);
  const confirmRemoval = async (user: User) => {
    if (await askUser(`Delete ${user.name}?`, { caption: 'Delete', destructive: true }))
      remove(user);
  };
  return (
    <>
      <button onClick={() => setFiltering(true)}>Filter</button>
      <ul>
        {users
          .filter(({ name }) => name.includes(filter.text))
          .map((user) => (
            <li key={user.id} className="flex gap-4">
              <span>{`${user.name}: ${user.role}`}</span>
              <button onClick={() => openDialog(EditUser, { user })}>Edit {user.name}</button>
              <button onClick={() => confirmRemoval(user)}>Delete {user.name}</button>
            </li>
          ))}
      </ul>
      <Dialog
        open={filtering}
        onOpenChange={setFiltering}
        caption="Filter"
        buttons="ok cancel"
        placement="end"
        data={filter}
        onEnd={({ currentTarget }) => setFilter(currentTarget.data)}
      >
        <label className="grid gap-1">
          Contains <input name="text" className="rounded border p-2" />
        </label>
        <button slot="buttons" onClick={() => setFiltering(false)}>
          Later
        </button>
      </Dialog>
    </>
  );
}

function Pages() {
  const [query] = useSearchParams();
  return (
    <main className="p-6">
      {query.has('users') ? <UserList /> : <Link to="?admin&users">Users</Link>}
    </main>
  );
}

export const App = () => (
  <StrictMode>
    <BrowserRouter>
      <UsersProvider>
        <Pages />
        <DialogHost />
      </UsersProvider>
    </BrowserRouter>
  </StrictMode>
);

// @ts-expect-error The props are checked.
export const mistyped = () => openDialog(EditUser, { user: 'root' });
