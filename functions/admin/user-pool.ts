import {
  AdminCreateUserCommand,
  AdminDeleteUserCommand,
  CognitoIdentityProviderClient,
  UnsupportedUserStateException,
  UserNotFoundException,
  UsernameExistsException,
} from '@aws-sdk/client-cognito-identity-provider';
import { clientOptions } from '../shared/platform/sdk.ts';

// With an agency's own issuer there is no pool, and accounts are the agency's to make.

const cognito = new CognitoIdentityProviderClient(clientOptions);

/** Cognito emails a temporary password, so signing in with it proves the address. */
export async function openAccount(email: string): Promise<void> {
  const UserPoolId = process.env.USER_POOL_ID;
  if (!UserPoolId) return;
  const account = { UserPoolId, Username: email, DesiredDeliveryMediums: ['EMAIL' as const] };
  const UserAttributes = [
    { Name: 'email', Value: email },
    { Name: 'email_verified', Value: 'true' },
  ];
  try {
    await cognito.send(new AdminCreateUserCommand({ ...account, UserAttributes }));
  } catch (error) {
    if (!(error instanceof UsernameExistsException)) throw error;
    // The earlier password may have lapsed. Somebody who has already chosen their own needs no other.
    await cognito.send(new AdminCreateUserCommand({ ...account, MessageAction: 'RESEND' })).catch((cause) => {
      if (!(cause instanceof UnsupportedUserStateException)) throw cause;
    });
  }
}

export async function closeAccount(email: string): Promise<void> {
  const UserPoolId = process.env.USER_POOL_ID;
  if (!UserPoolId) return;
  await cognito.send(new AdminDeleteUserCommand({ UserPoolId, Username: email })).catch((error) => {
    if (!(error instanceof UserNotFoundException)) throw error;
  });
}
