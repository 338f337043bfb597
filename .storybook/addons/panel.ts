import type { API } from '@storybook/manager-api';

/**
 * Opens the panel for a story that has a test to show there, and closes it for one that has none. Among stories of one
 * kind, it stays as the visitor left it.
 */
export function followPlays(api: API): void {
  let last: { storyId: string; hasPlay: boolean } | undefined;
  api.on('storyRenderPhaseChanged', ({ newPhase, storyId }: { newPhase: string; storyId: string }) => {
    // Whichever of these phases comes first tells whether it has a `play`.
    const isTelling = newPhase === 'playing' || newPhase === 'completed';
    if (!isTelling || storyId === last?.storyId || storyId !== api.getUrlState().storyId) return;
    const hasPlay = newPhase === 'playing';
    if (hasPlay !== last?.hasPlay) api.togglePanel(hasPlay);
    last = { storyId, hasPlay };
  });
}
