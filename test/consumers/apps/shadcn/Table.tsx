import * as Menu from '@radix-ui/react-dropdown-menu';
import { useState } from 'react';
import { Link, Outlet } from 'react-router';
import { Toaster } from 'sonner';
import { DialogHost, openDialog } from 'wx-dialog/react';
import { askUser } from 'wx-dialog/stock';
import { AddMember } from './AddMember';
import { EditMember } from './EditMember';
import { newMember, summaryOf, type Member } from './members';
import { Palette } from './Palette';

export function Table() {
  const [members, setMembers] = useState([newMember(1, 'Ada'), newMember(2, 'Grace')]);

  async function edit(member: Member) {
    const { value: saved } = await openDialog(EditMember, { member });
    if (saved) setMembers((all) => all.map((each) => (each.id === saved.id ? saved : each)));
  }

  async function remove(member: Member) {
    if (await askUser(`Remove ${member.name}?`, { destructive: true }))
      setMembers((all) => all.filter((each) => each.id !== member.id));
  }

  async function add() {
    const { value: added } = await openDialog(AddMember, { blank: newMember(Date.now(), '') });
    if (added) setMembers((all) => [...all, added]);
  }

  async function find() {
    const { value: found } = await openDialog(Palette, { members });
    if (found) await edit(found);
  }

  return (
    <main>
      <nav className="inline">
        <button onClick={add}>Add</button>
        <button onClick={find}>Find</button>
        <Link to="invite">Invite</Link>
      </nav>
      <table>
        <tbody>
          {members.map((member) => (
            <tr key={member.id}>
              <td>{summaryOf(member)}</td>
              <td>
                <Menu.Root>
                  <Menu.Trigger aria-label={`Actions for ${member.name}`}>⋯</Menu.Trigger>
                  <Menu.Portal>
                    <Menu.Content className="popup">
                      <Menu.Item onSelect={() => edit(member)}>Edit</Menu.Item>
                      <Menu.Item onSelect={() => remove(member)}>Remove</Menu.Item>
                    </Menu.Content>
                  </Menu.Portal>
                </Menu.Root>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Outlet />
      <DialogHost />
      <Toaster />
    </main>
  );
}
