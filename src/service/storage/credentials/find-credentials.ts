// AWS's own providers would add 16 MB to every install, so the part of their chain that a server needs is here.
import { exec } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { assumeRole } from './assume-role.ts';
import { fromVariables, parseIssued, type Credentials, type Env } from './credentials.ts';
import { fromContainer, fromInstance } from './machine-roles.ts';
import { readProfiles } from './read-profiles.ts';

const PROCESS_TIMEOUT_MS = 60_000;
/** What a profile's `credential_source` may name. */
const SOURCES = new Map<string, (env: Env) => Promise<Credentials | undefined> | Credentials | undefined>([
  ['Environment', fromVariables],
  ['EcsContainer', fromContainer],
  ['Ec2InstanceMetadata', fromInstance],
]);

/** The first of: variables, a web identity, the profile, the container's role and the instance's role. */
export async function findCredentials(env: Env, region: string): Promise<Credentials> {
  const given = fromVariables(env);
  if (given) return given;
  const { AWS_PROFILE: chosen, AWS_ROLE_ARN: arn, AWS_WEB_IDENTITY_TOKEN_FILE: tokenFile } = env;
  if (!chosen && arn && tokenFile) {
    const role = { arn, sessionName: env.AWS_ROLE_SESSION_NAME };
    return assumeRole(role, { token: await readFile(tokenFile, 'utf8') }, region, env);
  }
  const found =
    (await fromProfile([chosen || 'default'], env, region)) ??
    (await fromContainer(env)) ??
    (await fromInstance(env));
  if (!found) throw new Error('none are set');
  return found;
}

/** `chain` ends with the profile to read, after those that named it as their source. */
async function fromProfile(chain: string[], env: Env, region: string): Promise<Credentials | undefined> {
  const name = chain.at(-1)!;
  const profile = readProfiles(env).get(name);
  if (!profile) {
    if (name === 'default') return undefined;
    throw new Error(`there is no profile "${name}"`);
  }
  const keys = fromVariables(
    Object.fromEntries(Object.entries(profile).map(([key, value]) => [key.toUpperCase(), value])),
  );
  const { role_arn: arn, source_profile: parent, web_identity_token_file: tokenFile } = profile;
  if (keys && (!arn || chain.length > 1)) return keys;
  if (arn) {
    const role = { arn, sessionName: profile.role_session_name, externalId: profile.external_id };
    if (tokenFile) return assumeRole(role, { token: await readFile(tokenFile, 'utf8') }, region, env);
    if (chain.indexOf(name) < chain.length - 1) throw new Error(`the profile "${name}" is its own source`);
    const signer = await (parent
      ? fromProfile([...chain, parent], env, region)
      : SOURCES.get(profile.credential_source ?? '')?.(env));
    if (!signer) throw new Error(`the profile "${name}" has no credentials with which to assume its role`);
    return assumeRole(role, { signer }, region, env);
  }
  if (profile.credential_process) {
    const issuer = `credential_process of the profile "${name}"`;
    const { stdout } = await promisify(exec)(profile.credential_process, {
      timeout: PROCESS_TIMEOUT_MS,
    }).catch(() => {
      throw new Error(`${issuer} failed`);
    });
    return parseIssued(stdout, issuer);
  }
  if (profile.sso_session ?? profile.sso_start_url) {
    throw new Error(
      `the profile "${name}" uses single sign-on. Use another, with credential_process = aws configure export-credentials --profile ${name}`,
    );
  }
  return undefined;
}
