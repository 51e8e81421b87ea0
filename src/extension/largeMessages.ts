// VS Code's own encoding takes too long over megabytes, so such a message goes to its view as the bytes of its JSON,
// after the numbers of its matrix in pieces.
import { replaceMatrices } from '../engine/matrices';

const NUMBERS_PER_PIECE = 50_000;

/**
 * Runs in the view, and turns these back into the message before the view's own listeners see it. A view that was
 * loaded halfway through a matrix drops that message; it asks for its state in any case.
 */
export const UNPACK = `{
  let numbers = [];
  addEventListener('message', (event) => {
    const { piece, offset, packedJson, numberCount } = event.data ?? {};
    if (!piece && !packedJson) return;
    event.stopImmediatePropagation();
    if (piece) {
      if (offset === 0) numbers = [];
      return piece.forEach((number) => numbers.push(number));
    }
    const matrix = numbers;
    numbers = [];
    if (numberCount > 0 && matrix.length !== numberCount) return;
    const revive = (key, value) =>
      key === 'lowerTriangle' ? matrix : value?.kind === 'ASYMMETRIC' ? { ...value, matrix } : value;
    const data = JSON.parse(new TextDecoder().decode(packedJson), numberCount > 0 ? revive : undefined);
    dispatchEvent(new MessageEvent('message', { data }));
  });
}`;

/** Returns what posts plain JSON with one matrix at most. Messages arrive in order, as they were when posted. */
export function largePoster(post: (part: object) => Promise<unknown>): (message: unknown) => Promise<void> {
  let earlier = Promise.resolve();
  return (message) => {
    let matrix: number[] = [];
    const withoutMatrix = replaceMatrices(message, (found) => {
      matrix = found as number[];
      return [];
    });
    const packedJson = new TextEncoder().encode(JSON.stringify(withoutMatrix));
    const send = async (): Promise<void> => {
      for (let offset = 0; offset < matrix.length; offset += NUMBERS_PER_PIECE) {
        await post({ piece: new Float64Array(matrix.slice(offset, offset + NUMBERS_PER_PIECE)), offset });
      }
      await post({ packedJson, numberCount: matrix.length });
    };
    return (earlier = earlier.then(send, send));
  };
}
