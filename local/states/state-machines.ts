import { z } from 'zod';
import type { Core } from '../core/core.ts';
import type { Invoker } from '../core/invoker.ts';
import { checked, propertiesOf, type Resource } from '../core/resource.ts';
import type { Caller } from '../core/service.ts';
import { compileDefinition } from './definition.ts';
import { digestOf, ExecutionStore } from './execution-store.ts';
import { Executions } from './executions.ts';
import { StateFailure } from './failure.ts';
import { LambdaTasks } from './lambda-task.ts';
import { statesOperations } from './operations.ts';

interface Links {
  functions: Invoker;
  role(roleArn: string): Caller;
}

const properties = z.strictObject({
  StateMachineName: z.string().optional(),
  DefinitionString: z.string(),
  RoleArn: z.string(),
  TracingConfiguration: z.unknown().optional(),
});

/** Step Functions: durable Standard workflows in the JSONata dialect. */
export function createStateMachines(core: Core, resources: Resource[], links: Links) {
  const machines = resources.map((resource) => load(resource, links));
  const store = new ExecutionStore(core.db);
  store.keepDefinitions(machines.map(({ text }) => text));

  const tasks = new LambdaTasks(core, store, links.functions, (name) => {
    const machine = machines.find((each) => each.name === name);
    if (!machine) throw new StateFailure('States.Runtime', `The state machine ${name} has been deleted.`);
    return links.role(machine.roleArn);
  });
  const definitions = new Map(machines.map(({ definition, compiled }) => [definition, compiled]));
  const executions = new Executions(core, store, definitions, tasks);
  return { service: statesOperations(machines, executions, store), status: () => store.census() };
}

function load(resource: Resource, { functions }: Links) {
  const { DefinitionString: text, RoleArn: roleArn } = propertiesOf(resource, properties);
  return checked(resource, () => {
    const compiled = compileDefinition(text);
    for (const [name, state] of Object.entries(compiled.States)) {
      if (state.Type === 'Task' && !functions.has(state.Arguments.FunctionName)) {
        throw new Error(`"${name}" calls ${state.Arguments.FunctionName}, which is not in the template.`);
      }
    }
    return { name: resource.name, arn: resource.arn, roleArn, text, definition: digestOf(text), compiled };
  });
}
