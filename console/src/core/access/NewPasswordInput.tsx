import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import { useAccessTexts } from './texts';

export function NewPasswordInput(props: PasswordInputProps) {
  const t = useAccessTexts();
  return (
    <PasswordInput
      label={t.newPassword}
      description={t.passwordRule}
      required
      minLength={12}
      autoComplete="new-password"
      visibilityToggleButtonProps={{ 'aria-label': t.showPassword, tabIndex: 0 }}
      {...props}
    />
  );
}
