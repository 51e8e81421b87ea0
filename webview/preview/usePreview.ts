import { useEffect, useState } from 'preact/hooks';
import {
  toPreviewSchema,
  type Drawing,
  type FromPreview,
  type PreviewMessage,
} from '../../src/messages/previewMessages';
import { isMatrix, withEntries } from '../../src/problem/instance';
import { onHostMessage, persist, postToHost } from '../shared/host';

export interface Cursor {
  vertex: number | null;
  route: number | null;
}

interface PreviewState {
  drawing: Drawing | null;
  fault: PreviewMessage<'fault'>['fault'];
  cursor: Cursor;
}

export const post: (message: FromPreview) => void = postToHost;

export function usePreview(): PreviewState {
  const [state, setState] = useState<PreviewState>({
    drawing: null,
    fault: null,
    cursor: { vertex: null, route: null },
  });
  useEffect(() => {
    const change = (changes: Partial<PreviewState>): void => setState((before) => ({ ...before, ...changes }));
    const stop = onHostMessage(toPreviewSchema, (message) => {
      if (message.type === 'source') persist('uri', message.uri);
      if (message.type === 'drawing') change({ drawing: unpack(message) });
      if (message.type === 'fault') change({ fault: message.fault });
      if (message.type === 'cursor') change({ cursor: message });
    });
    post({ type: 'ready' });
    return stop;
  }, []);
  return state;
}

function unpack({ json, matrix }: PreviewMessage<'drawing'>): Drawing {
  const drawing = JSON.parse(json) as Drawing;
  const { metric } = drawing.instance;
  if (matrix && isMatrix(metric)) drawing.instance.metric = withEntries(metric, Array.from(matrix));
  return drawing;
}
