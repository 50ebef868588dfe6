import type { GeneratedName } from '../../base';
import { accessorsOf, crossingsIn, LIBRARY_MAIN, type Job, type LibraryApi } from '../../compile';
import { generatedName, linksOf, nameOf, parseJavaScript, walk, type Program } from '../../program';
import type { Shape } from '../optimize/records/shapes';
import { prune } from '../prune';
import { borderDefinitions, exportName } from './border';

export interface Bordered {
  program: Program;
  /** The definition behind each exported name. */
  exports: Map<string, GeneratedName>;
  /** The records that it makes from JavaScript's objects. */
  shapes: Shape[];
}

/** Replaces the main that stood in for a library with definitions that carry its values to JavaScript. */
export function addBorder(program: Program, job: Job, api: LibraryApi): Bordered {
  const fieldNames = compiledFieldNames(program, job, api);
  const border = borderDefinitions(api, job, fieldNames);
  const exports = new Map(api.values.map(([name]) => [name, exportName(name)]));
  const definitions = [...program.definitions, ...border];
  const pruned = prune({ definitions, mains: [] }, [...exports.values()]);
  return { program: pruned, exports, shapes: recordShapes(api, fieldNames) };
}

function recordShapes(api: LibraryApi, fieldNames: Map<string, string>): Shape[] {
  return crossingsIn(api)
    .filter((crossing) => crossing.kind === 'record')
    .map((record) => ({
      fields: record.fields.map(([name]) => fieldNames.get(name) ?? name),
      isOpen: record.extends !== undefined,
    }));
}

/** What each field is called in the compiled code, which `--optimize` decides anew for each compile. */
function compiledFieldNames(program: Program, { project }: Job, api: LibraryApi): Map<string, string> {
  const names = new Map<string, string>();
  for (const { field, accessor } of accessorsOf(api)) {
    const [definition] = linksOf(program).declarersOf(
      generatedName(project.packageName, LIBRARY_MAIN, accessor),
    );
    walk(parseJavaScript(definition?.code ?? ''), (node) => {
      if (node.type === 'MemberExpression') names.set(field, nameOf(node.property) ?? field);
    });
  }
  return names;
}
