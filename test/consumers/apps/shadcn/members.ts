export interface Member {
  id: number;
  name: string;
  role: string;
  team: string;
  active: boolean;
  newsletter: boolean;
  quota: number;
  start: Date;
}

export const ROLES = ['Viewer', 'Editor', 'Owner'];
export const TEAMS = ['Design', 'Sales'];

export const newMember = (id: number, name: string): Member => ({
  id,
  name,
  role: 'Viewer',
  team: 'Design',
  active: true,
  newsletter: false,
  quota: 20,
  start: new Date(2026, 2, 10),
});

export const summaryOf = (member: Partial<Member>): string =>
  [
    member.name,
    member.role,
    member.team,
    member.active ? 'active' : 'inactive',
    member.newsletter ? 'subscribed' : 'unsubscribed',
    `${member.quota} GB`,
    member.start?.toDateString(),
  ].join(', ');
