import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconLogout } from '@tabler/icons-react';
import { useAction } from '../api/useAction';
import { ProblemNotice } from '../ui/ProblemNotice';
import { signOut, useMe } from './session';
import { useAccessTexts } from './texts';

export function UserMenu() {
  const t = useAccessTexts();
  const me = useMe();
  const leave = useAction(signOut);
  return (
    <Menu position="bottom-end" width={240} closeOnItemClick={false}>
      <Menu.Target>
        <Button variant="subtle" px={8} maw={180} rightSection={<IconChevronDown size={14} />}>
          {me.name}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{t.roles[me.role]}</Menu.Label>
        <Menu.Item leftSection={<IconLogout size={15} />} onClick={() => leave.run()}>
          {t.signOut}
        </Menu.Item>
        <ProblemNotice error={leave.error} />
      </Menu.Dropdown>
    </Menu>
  );
}
