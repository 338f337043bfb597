import { EuiProvider, useEuiTheme } from '@elastic/eui';
import { DocsContainer, type DocsContainerProps } from '@storybook/blocks';
import { themes } from '@storybook/theming';
import { StrictMode, useEffect, useState, type PropsWithChildren } from 'react';
import { Inspected } from './inspector';

interface FrameProps extends PropsWithChildren {
  theme: string;
  /** The story has the page to itself. */
  isPage: boolean;
  hasInspector: boolean;
  isWide?: boolean;
}

function Surface({ isPage, children }: PropsWithChildren<{ isPage: boolean }>) {
  const { colors, font } = useEuiTheme().euiTheme;
  const style = { background: colors.backgroundBasePlain, color: colors.textParagraph, fontFamily: font.family };
  return <div style={{ ...style, padding: 'min(24px, 4vw)', minHeight: isPage ? '100vh' : undefined }}>{children}</div>;
}

/** What surrounds every story: StrictMode, EUI's theme and the inspector. */
export function Frame({ theme, isPage, hasInspector, isWide, children }: FrameProps) {
  return (
    <StrictMode>
      <EuiProvider colorMode={theme === 'dark' ? 'dark' : 'light'} highContrastMode={theme === 'contrast'}>
        <Surface isPage={isPage}>
          <div style={{ maxWidth: isWide ? 1400 : 860 }}>
            {hasInspector ? <Inspected>{children}</Inspected> : children}
          </div>
        </Surface>
      </EuiProvider>
    </StrictMode>
  );
}

type GlobalsEvent = { globals: { theme?: string } };

/** Makes the text around the stories follow the toolbar's theme too. */
export function ThemedDocs({ context, children }: PropsWithChildren<DocsContainerProps>) {
  const [theme, setTheme] = useState(
    () => (context.channel.last('globalsUpdated')?.[0] as GlobalsEvent | undefined)?.globals.theme,
  );
  useEffect(() => {
    const follow = ({ globals }: GlobalsEvent) => setTheme(globals.theme);
    context.channel.on('globalsUpdated', follow);
    return () => context.channel.off('globalsUpdated', follow);
  }, [context.channel]);
  return (
    <DocsContainer context={context} theme={theme === 'dark' ? themes.dark : themes.light}>
      {children}
    </DocsContainer>
  );
}
