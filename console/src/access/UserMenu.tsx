import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconLogout, IconUser } from '@tabler/icons-react';
import { useAction } from '../api/useAction';
import { leaveDesk } from '../calls/desk';
import { ProblemNotice } from '../ui/ProblemNotice';
import { href } from '../ui/route';
import { signOut, useMe } from './session';
import { useAccessTexts } from './texts';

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
