import { PROOF_RULES } from '@qvac/proof/rules';
import { ADVISORY_RULES } from '../advisories.js';
import { CI_RULES } from '../ci.js';
import { clickHandlers } from './a11y/click-handlers.js';
import { controlNames } from './a11y/control-names.js';
import { imageText } from './a11y/image-text.js';
import { asyncCallbacks } from './bugs/async-callbacks.js';
import { identicalCode } from './bugs/identical-code.js';
import { mutableDefaults } from './bugs/mutable-defaults.js';
import { placeholders } from './bugs/placeholders.js';
import { slips } from './bugs/slips.js';
import { unfilledStrings } from './bugs/unfilled-strings.js';
import { callers } from './callers/callers.js';
import { signatures } from './callers/signatures.js';
import type { Check, Rule } from './check.js';
import { settingsFiles } from './config/settings-files.js';
import { halfRenamed } from './consistency/half-renamed.js';
import { missingCases } from './consistency/missing-cases.js';
import { missingKeys } from './consistency/missing-keys.js';
import { names } from './consistency/names.js';
import { packages } from './consistency/packages.js';
import { removedFiles } from './consistency/removed-files.js';
import { twinLeft } from './consistency/twin-left.js';
import { undocumentedApi } from './docs/undocumented-api.js';
import { behaviour } from './duplicates/behaviour.js';
import { copies } from './duplicates/copies.js';
import { goErrors } from './errors/go-errors.js';
import { swallowedErrors } from './errors/swallowed-errors.js';
import { conflictMarkers } from './leftovers/conflict-markers.js';
import { debugging } from './leftovers/debugging.js';
import { migrationConflicts } from './migrations/conflicts.js';
import { modelMismatch } from './migrations/models.js';
import { schemaChanges } from './migrations/schema-changes.js';
import { shippedMigrations } from './migrations/shipped.js';
import { branchFlow } from './policy/branch-flow.js';
import { description } from './policy/description.js';
import { releases } from './policy/releases.js';
import { title } from './policy/title.js';
import { hooks } from './react/hooks.js';
import { listKeys } from './react/list-keys.js';
import { SECRET_RULES } from './secrets/secrets.js';
import { hiddenText } from './security/hidden-text.js';
import { injection } from './security/injection.js';
import { unsafeSettings } from './security/unsafe-settings.js';
import { downloads } from './supply-chain/downloads.js';
import { encodedStrings } from './supply-chain/encoded-strings.js';
import { exfiltration } from './supply-chain/exfiltration.js';
import { lockfiles } from './supply-chain/lockfiles.js';
import { manifests } from './supply-chain/manifests.js';
import { workflows } from './supply-chain/workflows.js';
import { assertions } from './tests/assertions.js';
import { focusAndSkips } from './tests/focus-and-skips.js';
import { untestedLogic } from './tests/untested-logic.js';
import { anyType } from './types/any-type.js';
import { suppressions } from './types/suppressions.js';

export const CHECKS: Check[] = [
  settingsFiles,
  callers,
  signatures,
  names,
  missingKeys,
  removedFiles,
  packages,
  halfRenamed,
  missingCases,
  twinLeft,
  copies,
  behaviour,
  manifests,
  encodedStrings,
  exfiltration,
  workflows,
  lockfiles,
  downloads,
  hiddenText,
  injection,
  unsafeSettings,
  asyncCallbacks,
  identicalCode,
  mutableDefaults,
  placeholders,
  unfilledStrings,
  slips,
  swallowedErrors,
  goErrors,
  schemaChanges,
  shippedMigrations,
  migrationConflicts,
  modelMismatch,
  focusAndSkips,
  assertions,
  untestedLogic,
  undocumentedApi,
  anyType,
  suppressions,
  conflictMarkers,
  debugging,
  hooks,
  listKeys,
  imageText,
  controlNames,
  clickHandlers,
  branchFlow,
  releases,
  title,
  description,
];

export const RULES: Record<string, Rule> = Object.assign(
  {},
  SECRET_RULES,
  CI_RULES,
  ADVISORY_RULES,
  PROOF_RULES,
  ...CHECKS.map(({ rules }) => rules),
);
