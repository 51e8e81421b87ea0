import type { FormRequest } from '../../src/messages/formMessages';
import { postToHost } from '../shared/host';

export const request: (message: FormRequest) => void = postToHost;
