import { useCallback, useState } from 'preact/hooks';

interface WebviewApi {
  postMessage(message: unknown): void;
  getState(): Record<string, unknown> | undefined;
  setState(state: Record<string, unknown>): void;
}
declare function acquireVsCodeApi(): WebviewApi;

let acquired: WebviewApi | undefined;
/** VS Code hands it out once per page. */
const api = (): WebviewApi => (acquired ??= acquireVsCodeApi());

export function postToHost(message: unknown): void {
  api().postMessage(message);
}

/** Calls back with each message that fits the schema, until the returned function is called. */
export function onHostMessage<Message>(
  schema: { safeParse(data: unknown): { success: true; data: Message } | { success: false } },
  handle: (message: Message) => void,
): () => void {
  const listener = ({ data }: MessageEvent): void => {
    const parsed = schema.safeParse(data);
    if (parsed.success) handle(parsed.data);
  };
  window.addEventListener('message', listener);
  return () => window.removeEventListener('message', listener);
}

/** Stores a JSON value that outlives hiding the panel and reloading the window. */
export function persist(key: string, value: unknown): void {
  api().setState({ ...api().getState(), [key]: value });
}

/** For a view that shows one thing after another: forgets what was stored for another owner, but for one key. */
export function claimPersisted(owner: string, keep: string): void {
  const stored = api().getState();
  if (stored?.owner !== owner) api().setState({ owner, [keep]: stored?.[keep] });
}

/** Like `useState`, for a JSON value that outlives hiding the panel and reloading the window. */
export function usePersistentState<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => {
    const stored = api().getState()?.[key];
    return stored === undefined ? initial : (stored as Value);
  });
  const store = useCallback(
    (next: Value) => {
      persist(key, next);
      setValue(next);
    },
    [key],
  );
  return [value, store];
}
