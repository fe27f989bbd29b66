import { createTheme } from '@mantine/core';

/** Controls are drawn in ink alone: colour is kept for priority and lateness. The tokens are in global.css. */
export const theme = createTheme({
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  fontSizes: { xs: '13px', sm: '13px', md: '14px', lg: '16px', xl: '20px' },
  headings: { fontWeight: '650', sizes: { h1: { fontSize: '20px' }, h2: { fontSize: '15px' } } },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  primaryColor: 'gray',
  components: {
    Button: { defaultProps: { size: 'xs' } },
    Anchor: { defaultProps: { underline: 'always', inherit: true } },
    Modal: { defaultProps: { transitionProps: { duration: 0 }, overlayProps: { backgroundOpacity: 0.4 } } },
    Menu: { defaultProps: { transitionProps: { duration: 0 }, shadow: 'md' } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] } },
    Radio: { defaultProps: { iconColor: 'var(--surface)' } },
    Checkbox: { defaultProps: { iconColor: 'var(--surface)' } },
  },
});
