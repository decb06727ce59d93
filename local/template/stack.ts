import { messageOf, StartError } from '../core/aws-error.ts';
import { type Resource, refusal } from '../core/resource.ts';
import type { Assembly } from './assembly.ts';
import { resolve, type Scope } from './intrinsics.ts';
import { parameterValues } from './parameters.ts';
import { type Attributes, IMPLEMENTED, INERT } from './resource-types.ts';

/** A template as CloudFormation would create it with these parameters. */
export interface Stack {
  ofType(type: string): Resource[];
  outputs: Record<string, string>;
  assetFolder: Assembly['assetFolder'];
}

export function evaluateStack(assembly: Assembly, given: Record<string, string>): Stack {
  const { Conditions, Outputs, Resources, Rules } = assembly.template;
  const parameters = parameterValues(assembly, given);
  const exists = ({ Condition }: { Condition?: string }) => !Condition || scope.condition(Condition);

  const identify = (logicalId: string): Attributes & { Ref: string; name: string } => {
    const declared = Resources[logicalId];
    if (!declared || !exists(declared)) throw new Error(`It refers to ${logicalId}, which does not exist.`);
    const { nameProperty = '', attributes } = IMPLEMENTED[declared.Type] ?? INERT[declared.Type] ?? {};
    const name = String(resolve(declared.Properties[nameProperty], scope) ?? logicalId);
    return { Ref: name, ...attributes?.(name), name };
  };
  const scope: Scope = {
    ref: (name) => (parameters.has(name) ? parameters.get(name) : identify(name).Ref),
    attribute(logicalId, name) {
      const value = identify(logicalId)[name];
      if (value !== undefined) return value;
      throw new Error(`The embedded runtime does not implement the attribute ${name} of ${logicalId}.`);
    },
    condition(name) {
      if (!(name in Conditions)) throw new Error(`There is no condition ${name}.`);
      return resolve(Conditions[name], scope) === true;
    },
  };

  for (const [name, { RuleCondition = true, Assertions }] of Object.entries(Rules)) {
    const broken = within(`The rule ${name}`, () =>
      resolve(RuleCondition, scope) ? Assertions.find(({ Assert }) => !resolve(Assert, scope)) : undefined,
    );
    if (broken) throw new StartError(broken.AssertDescription);
  }

  const present = Object.entries(Resources).filter(([id, declared]) => within(id, () => exists(declared)));
  for (const [logicalId, { Type: type }] of present) {
    if (!(type in IMPLEMENTED || type in INERT)) {
      throw refusal({ logicalId, type }, 'The embedded runtime does not implement this type of resource.');
    }
  }
  const resources = present
    .filter(([, { Type }]) => Type in IMPLEMENTED)
    .map(([logicalId, { Type: type, Properties }]) =>
      within(`${logicalId} (${type})`, (): Resource => {
        const { name, Arn: arn = '' } = identify(logicalId);
        const { Tags: _, ...properties } = resolve(Properties, scope) as Resource['properties'];
        return { logicalId, type, name, arn, properties };
      }),
    );
  // A custom resource's function runs only during a deployment.
  const providers = new Set(resources.map(({ properties }) => properties.ServiceToken));

  const outputs = Object.entries(Outputs)
    .filter(([, output]) => exists(output))
    .map(([name, { Value }]) => [name, within(`The output ${name}`, () => String(resolve(Value, scope)))]);
  return {
    ofType: (wanted) => resources.filter(({ type, arn }) => type === wanted && !providers.has(arn)),
    outputs: Object.fromEntries(outputs),
    assetFolder: assembly.assetFolder,
  };
}

function within<T>(place: string, evaluate: () => T): T {
  try {
    return evaluate();
  } catch (error) {
    throw new StartError(`${place}: ${messageOf(error)}`, { cause: error });
  }
}
