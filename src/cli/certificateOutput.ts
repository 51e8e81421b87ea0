import { makeCertificate, type CertificateRequest } from '../engine/certificate/makeCertificate';
import { boundText } from '../sentences/summary';
import { showProgress, warn } from './terminal';

export async function saveCertificate(request: CertificateRequest): Promise<void> {
  showProgress('Writing the certificate');
  const { complete, lowerBound } = await makeCertificate(request).finally(() => showProgress(''));
  if (complete) return;
  warn(`steps of the proof are missing, so ${request.path} claims only the bound ${boundText(lowerBound ?? 0)}`);
  process.exitCode = 1;
}
