import { CfnCondition, CfnParameter, type CfnParameterProps, CfnRule, Fn, type Stack } from 'aws-cdk-lib';

const email = '^$|^[^@\\s]+@[^@\\s]+$';
const origin = '^$|^https://[A-Za-z0-9*.:-]+$';

/** The stack's parameters, and the conditions that follow from them. */
export function declareSettings(stack: Stack) {
  const text = (id: string, description: string, props: CfnParameterProps = {}) =>
    new CfnParameter(stack, id, { description, default: '', ...props }).valueAsString;
  const is = (id: string, value: string, expected: string) =>
    new CfnCondition(stack, id, { expression: Fn.conditionEquals(value, expected) });
  const isNot = (id: string, value: string, other: string) =>
    new CfnCondition(stack, id, { expression: Fn.conditionNot(Fn.conditionEquals(value, other)) });

  const signIn = text('SignIn', 'How people sign in: a Cognito pool, your own issuer, or API keys alone.', {
    default: 'cognito',
    allowedValues: ['cognito', 'issuer', 'keys'],
  });
  const oidcIssuer = text('OidcIssuer', 'With SignIn=issuer: the URL of your OpenID Connect issuer.');
  const oidcAudience = text('OidcAudience', "With SignIn=issuer: the console's client id at that issuer.");
  new CfnRule(stack, 'IssuerIsComplete', {
    ruleCondition: Fn.conditionEquals(signIn, 'issuer'),
    assertions: [oidcIssuer, oidcAudience].map((value) => ({
      assert: Fn.conditionNot(Fn.conditionEquals(value, '')),
      assertDescription: 'SignIn=issuer needs both OidcIssuer and OidcAudience.',
    })),
  });

  const mapTileUrl = text(
    'MapTileUrl',
    'Optional map tiles, such as https://tiles.example.org/{z}/{x}/{y}.png.',
    {
      allowedPattern: '^$|^https://[A-Za-z0-9.:-]+/\\S+$',
    },
  );
  const alarmEmail = text('AlarmEmail', 'Where alarms are sent.', { allowedPattern: email });
  const dispatchConcurrency = new CfnParameter(stack, 'DispatchConcurrency', {
    type: 'Number',
    description: 'Lambda concurrency kept for 911 intake and dispatch. 0 reserves none, for a new account.',
    default: 100,
    minValue: 0,
  });

  return {
    oidcIssuer,
    oidcAudience,
    usesCognito: is('UsesCognito', signIn, 'cognito'),
    usesOwnIssuer: is('UsesOwnIssuer', signIn, 'issuer'),
    oidcTokenOrigin: text(
      'OidcTokenOrigin',
      "The origin of your issuer's token endpoint, if it is another.",
      {
        allowedPattern: origin,
      },
    ),
    mapTileUrl,
    hasMapTiles: isNot('HasMapTiles', mapTileUrl, ''),
    allowPrivateDestinations: text('AllowPrivateDestinations', 'May webhooks go to private addresses?', {
      default: 'false',
      allowedValues: ['true', 'false'],
    }),
    useFipsEndpoints: text('UseFipsEndpoints', 'Must functions call AWS at its FIPS 140 endpoints?', {
      default: 'false',
      allowedValues: ['true', 'false'],
    }),
    pageFromAddress: text('PageFromAddress', 'The SES-verified sender of pages by email.', {
      allowedPattern: email,
    }),
    alarmEmail,
    hasAlarmEmail: isNot('HasAlarmEmail', alarmEmail, ''),
    dispatchConcurrency: dispatchConcurrency.valueAsNumber,
    reservesConcurrency: isNot('ReservesConcurrency', dispatchConcurrency.valueAsString, '0'),
  };
}

export type Settings = ReturnType<typeof declareSettings>;
