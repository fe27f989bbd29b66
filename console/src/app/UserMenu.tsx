import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconLogout, IconUser } from '@tabler/icons-react';
import { signOut, useMe } from '../core/access/session';
import { useAccessTexts } from '../core/access/texts';
import { useAction } from '../core/api/useAction';
import { ProblemNotice } from '../core/ui/ProblemNotice';
import { href } from '../core/ui/route';
import { leaveDesk } from '../dispatch/calls/desk';

export function UserMenu() {
  const t = useAccessTexts();
  const me = useMe();
  const leave = useAction(() => leaveDesk().then(signOut));
  return (
    <Menu position="bottom-end" width={240} closeOnItemClick={false}>
      <Menu.Target>
        <Button variant="subtle" px={8} maw={180} rightSection={<IconChevronDown size={14} />}>
          {me.name}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{t.roles[me.role]}</Menu.Label>
        <Menu.Item component="a" href={href('account')} leftSection={<IconUser size={15} />} closeMenuOnClick>
          {t.ownAccount}
        </Menu.Item>
        <Menu.Item leftSection={<IconLogout size={15} />} onClick={() => leave.run()}>
          {t.signOut}
        </Menu.Item>
        <ProblemNotice error={leave.error} />
      </Menu.Dropdown>
    </Menu>
  );
}
