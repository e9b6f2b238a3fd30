import { createContext, useContext, useState, type ReactNode } from 'react';

export interface User {
  id: number;
  name: string;
  role: string;
}

function useStore() {
  const [users, setUsers] = useState<User[]>([
    { id: 1, name: 'guest', role: 'Viewer' },
    { id: 2, name: 'root', role: 'Admin' },
  ]);
  return {
    users,
    save: async (user: User) =>
      setUsers((all) => all.map((each) => (each.id === user.id ? user : each))),
    remove: (user: User) => setUsers((all) => all.filter(({ id }) => id !== user.id)),
  };
}

const Users = createContext<ReturnType<typeof useStore>>(null!);
export const useUsers = () => useContext(Users);
export const UsersProvider = ({ children }: { children: ReactNode }) => (
  <Users.Provider value={useStore()}>{children}</Users.Provider>
);
