import { readFile } from 'node:fs/promises';
import { askIssuer, parseIssued, type Credentials, type Env } from './credentials.ts';

const ECS_AGENT = 'http://169.254.170.2';
const EC2_METADATA = 'http://169.254.169.254';
/** Where a container's token may be sent without TLS: loopback, and the agents of ECS and EKS. */
const LOCAL_HOST = /^(localhost|127(\.\d+){3}|\[::1\]|169\.254\.170\.(2|23)|\[fd00:ec2::23\])$/;
const TOKEN_SECONDS = '60';

/** The role of an ECS task or an EKS pod. */
export async function fromContainer(env: Env): Promise<Credentials | undefined> {
  const relative = env.AWS_CONTAINER_CREDENTIALS_RELATIVE_URI;
  const url = relative ? ECS_AGENT + relative : env.AWS_CONTAINER_CREDENTIALS_FULL_URI;
  if (!url) return undefined;
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'https:' && !LOCAL_HOST.test(hostname))
    throw new Error('AWS_CONTAINER_CREDENTIALS_FULL_URI must be on this machine, or use https');
  const file = env.AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE;
  const token = file ? (await readFile(file, 'utf8')).trim() : env.AWS_CONTAINER_AUTHORIZATION_TOKEN;
  const answer = await askIssuer(url, { headers: token ? { authorization: token } : {} });
  return parseIssued(answer, "The container's agent");
}

/** The role of an EC2 instance, by version 2 of its metadata service. */
export async function fromInstance(env: Env): Promise<Credentials | undefined> {
  if (/^true$/i.test(env.AWS_EC2_METADATA_DISABLED ?? '')) return undefined;
  const base = `${(env.AWS_EC2_METADATA_SERVICE_ENDPOINT || EC2_METADATA).replace(/\/+$/, '')}/latest`;
  const token = await askIssuer(`${base}/api/token`, {
    method: 'PUT',
    headers: { 'x-aws-ec2-metadata-token-ttl-seconds': TOKEN_SECONDS },
  });
  const ask = { headers: { 'x-aws-ec2-metadata-token': token } };
  const roles = `${base}/meta-data/iam/security-credentials/`;
  const role = (await askIssuer(roles, ask)).trim();
  return parseIssued(await askIssuer(roles + role, ask), "The instance's metadata service");
}
