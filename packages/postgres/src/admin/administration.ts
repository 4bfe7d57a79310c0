// This file and all of `admin` are loaded by the first call that needs them, and never by serving.
import type { DumpTools, MigrationReader } from '@tenantry/core/driver'
import { dialect } from '../serve/sql/dialect.js'
import type { Environment } from '../serve/statements/scoper.js'
import { createDumpTools } from './dumps/tools.js'
import { migrationReader } from './migrations/reader.js'
import { createSchemaDriver } from './schemas/schemas.js'

interface Administration {
  readonly schemas: ReturnType<typeof createSchemaDriver>
  readonly dumps: DumpTools
  migrationReader(): Promise<MigrationReader>
}

export function createAdministration(environment: Environment): Administration {
  const { config, server } = environment
  return {
    schemas: createSchemaDriver(config, server, dialect),
    dumps: createDumpTools(environment),
    migrationReader: () => migrationReader(config.extraSchemas),
  }
}
