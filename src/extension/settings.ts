import * as vscode from 'vscode';
import { InputError } from '../problem/inputError';
import { optionsSchema, parseOptions, type SolveOptions } from '../options/options';

/** The solver options that the settings give for a file. Throws an InputError that names a wrong setting. */
export function solverSettings(file?: vscode.Uri): SolveOptions {
  const settings = vscode.workspace.getConfiguration('cutscope.solver', file);
  try {
    return parseOptions(Object.fromEntries(Object.keys(optionsSchema.shape).map((name) => [name, settings.get(name)])));
  } catch (error) {
    if (error instanceof InputError) error.message = error.message.replace(/^option /, 'Setting cutscope.solver.');
    throw error;
  }
}
