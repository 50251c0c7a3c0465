import { AwsV4Signer } from 'aws4fetch';
import { xmlValues } from '../xml-values.ts';
import { askIssuer, parseIssued, type Credentials, type Env } from './credentials.ts';

type Role = { arn: string; sessionName?: string; externalId?: string };
type Proof = { signer: Credentials } | { token: string };

/** Gets a role's credentials from STS, on the strength of other credentials or of a web identity token. */
export async function assumeRole(role: Role, proof: Proof, region: string, env: Env): Promise<Credentials> {
  const url = env.AWS_ENDPOINT_URL_STS || env.AWS_ENDPOINT_URL || `https://sts.${region}.amazonaws.com`;
  const body = new URLSearchParams({
    Version: '2011-06-15',
    RoleArn: role.arn,
    RoleSessionName: role.sessionName || `reelwright-${Date.now()}`,
    ...('token' in proof
      ? { Action: 'AssumeRoleWithWebIdentity', WebIdentityToken: proof.token.trim() }
      : { Action: 'AssumeRole', ...(role.externalId && { ExternalId: role.externalId }) }),
  }).toString();
  const ask = {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
  } as const;
  const signed =
    'signer' in proof &&
    (await new AwsV4Signer({ ...proof.signer, ...ask, url, region, service: 'sts' }).sign());
  const answer = await askIssuer(url, signed ? { ...ask, headers: Object.fromEntries(signed.headers) } : ask);
  const fields = ['AccessKeyId', 'SecretAccessKey', 'SessionToken', 'Expiration'];
  return parseIssued(Object.fromEntries(fields.map((name) => [name, xmlValues(answer, name)[0]])), 'STS');
}
