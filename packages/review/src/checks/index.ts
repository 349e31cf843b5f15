import { CI_RULES } from '../ci.js';
import { clickHandlers } from './a11y/click-handlers.js';
import { controlNames } from './a11y/control-names.js';
import { imageText } from './a11y/image-text.js';
import { asyncCallbacks } from './bugs/async-callbacks.js';
import { identicalCode } from './bugs/identical-code.js';
import { mutableDefaults } from './bugs/mutable-defaults.js';
import { callers } from './callers/callers.js';
import type { Check, Rule } from './check.js';
import { behaviour } from './duplicates/behaviour.js';
import { copies } from './duplicates/copies.js';
import { goErrors } from './errors/go-errors.js';
import { swallowedErrors } from './errors/swallowed-errors.js';
import { conflictMarkers } from './leftovers/conflict-markers.js';
import { debugging } from './leftovers/debugging.js';
import { schemaChanges } from './migrations/schema-changes.js';
import { shippedMigrations } from './migrations/shipped.js';
import { branchFlow } from './policy/branch-flow.js';
import { description } from './policy/description.js';
import { releases } from './policy/releases.js';
import { title } from './policy/title.js';
import { hooks } from './react/hooks.js';
import { listKeys } from './react/list-keys.js';
import { SECRET_RULES } from './secrets/secrets.js';
import { injection } from './security/injection.js';
import { unsafeSettings } from './security/unsafe-settings.js';
import { encodedStrings } from './supply-chain/encoded-strings.js';
import { exfiltration } from './supply-chain/exfiltration.js';
import { manifests } from './supply-chain/manifests.js';
import { workflows } from './supply-chain/workflows.js';
import { assertions } from './tests/assertions.js';
import { focusAndSkips } from './tests/focus-and-skips.js';
import { untestedLogic } from './tests/untested-logic.js';
import { anyType } from './types/any-type.js';
import { suppressions } from './types/suppressions.js';

export const CHECKS: Check[] = [
  callers,
  copies,
  behaviour,
  manifests,
  encodedStrings,
  exfiltration,
  workflows,
  injection,
  unsafeSettings,
  asyncCallbacks,
  identicalCode,
  mutableDefaults,
  swallowedErrors,
  goErrors,
  schemaChanges,
  shippedMigrations,
  focusAndSkips,
  assertions,
  untestedLogic,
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
  ...CHECKS.map(({ rules }) => rules),
);
