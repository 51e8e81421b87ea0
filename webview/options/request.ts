import type { FormRequest } from '../../src/runs/formMessages';
import { postToHost } from '../shared/host';

export const request: (message: FormRequest) => void = postToHost;
