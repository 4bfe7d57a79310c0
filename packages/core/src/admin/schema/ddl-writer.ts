import type { SqlDialect } from '../../contract/admin/sql-dialect.js'
import type {
  CheckShape,
  ColumnShape,
  ForeignKeyShape,
  IndexShape,
  TableShape,
} from '../../contract/serve/table-shape.js'
import type { Addition, Leftover } from './diff-tables.js'

/** Writes DDL. It names no tenant schema, so the same text serves every tenant and a migration file. */
export class DdlWriter {
  readonly #dialect: SqlDialect
  readonly #shared: string

  /** `shared` is the SQL that names the shared schema. */
  constructor(dialect: SqlDialect, shared: string) {
    this.#dialect = dialect
    this.#shared = shared
  }

  /** Tables come before what refers to them; a key that closes a cycle is added last. */
  additions(changes: readonly Addition[]): string[] {
    const waiting = new Map(
      changes.flatMap((c) => (c.kind === 'add-table' ? [[c.table, c.shape] as const] : [])),
    )
    const absent = new Set(waiting.keys())
    const tables: string[] = []
    const keys: string[] = []
    const create = (shape: TableShape): void => {
      waiting.delete(shape.name)
      for (const key of shape.foreignKeys) {
        const target = key.shared ? undefined : waiting.get(key.table)
        if (target) create(target)
      }
      const late = shape.foreignKeys.filter((key) => !key.shared && absent.has(key.table))
      tables.push(
        ...this.#createTable(
          shape,
          shape.foreignKeys.filter((key) => !late.includes(key)),
        ),
      )
      keys.push(...late.map((key) => this.#alter(shape.name, `add ${this.#foreignKey(key)}`)))
      absent.delete(shape.name)
    }
    for (const shape of waiting.values()) create(shape)

    const alterations: string[] = []
    for (const change of changes) {
      const alter = (action: string): string => this.#alter(change.table, action)
      if (change.kind === 'add-column')
        alterations.push(alter(`add column ${this.#column(change.column)}`))
      if (change.kind === 'add-default') alterations.push(alter(this.#setDefault(change.column)))
      if (change.kind === 'add-index')
        alterations.push(this.#createIndex(change.table, change.index))
      if (change.kind === 'add-check')
        alterations.push(...this.#addCheck(change.table, change.check, change.replaces))
      if (change.kind === 'add-foreign-key') keys.push(alter(`add ${this.#foreignKey(change.key)}`))
    }
    return [...alterations, ...tables, ...keys]
  }

  /** Undoes {@link additions}, given the tables as they were before. */
  reversal(changes: readonly Addition[], before: readonly TableShape[]): string[] {
    const { quote, dropForeignKey } = this.#dialect
    const keys: string[] = []
    const rest: string[] = []
    for (const change of changes.toReversed()) {
      const { table } = change
      const alter = (action: string): string => this.#alter(table, action)
      const added = change.kind === 'add-table' ? change.shape.foreignKeys : []
      for (const { name } of change.kind === 'add-foreign-key' ? [change.key] : added)
        keys.push(alter(dropForeignKey(name)))
      if (change.kind === 'add-table') rest.push(`drop table ${quote(table)}`)
      if (change.kind === 'add-column') rest.push(alter(`drop column ${quote(change.column.name)}`))
      if (change.kind === 'add-default')
        rest.push(alter(this.#setDefault({ ...change.column, default: undefined })))
      if (change.kind === 'add-index') rest.push(this.#dropIndex(table, change.index))
      if (change.kind === 'add-check') {
        const older = before
          .find(({ name }) => name === table)
          ?.checks.find(({ name }) => name === change.replaces)
        if (older) rest.push(...this.#addCheck(table, older, change.check.name))
        else rest.push(alter(`drop constraint ${quote(change.check.name)}`))
      }
    }
    return [...keys, ...rest]
  }

  /** The statements that remove a difference. Model sync never runs these. */
  removal(change: Leftover): string[] {
    const { quote, dropForeignKey, alterColumn } = this.#dialect
    const alter = (action: string): string => this.#alter(change.table, action)
    switch (change.kind) {
      case 'extra-table':
        return [`drop table ${quote(change.table)}`]
      case 'extra-column':
        return [alter(`drop column ${quote(change.name)}`)]
      case 'extra-check':
        return [alter(`drop constraint ${quote(change.name)}`)]
      case 'extra-foreign-key':
        return [alter(dropForeignKey(change.name))]
      case 'extra-index':
        return [this.#dropIndex(change.table, change.index)]
      case 'changed-index':
        return [
          this.#dropIndex(change.table, change.actual),
          this.#createIndex(change.table, change.index),
        ]
      case 'changed-column': {
        const { name, type, nullable } = change.column
        return [alter(alterColumn(name, type, nullable, this.#column(change.column)))]
      }
      case 'changed-default':
        return [alter(this.#setDefault(change.column))]
      case 'changed-enum':
        return this.#addCheck(change.table, change.check, change.name)
      case 'changed-foreign-key':
        return [alter(dropForeignKey(change.name)), alter(`add ${this.#foreignKey(change.key)}`)]
      case 'changed-primary-key':
      case 'changed-generation':
        return []
    }
  }

  /** Undoes {@link removal}, given the tables as they were before. Dropped data stays gone. */
  restoration(change: Leftover, before: readonly TableShape[]): string[] {
    const { table } = change
    const shape = before.find(({ name }) => name === table)
    const named = <T extends { name: string }>(items: readonly T[] | undefined): T[] =>
      items?.filter(({ name }) => 'name' in change && name === change.name) ?? []
    const addKey = (): string[] =>
      named(shape?.foreignKeys).map((key) => this.#alter(table, `add ${this.#foreignKey(key)}`))
    switch (change.kind) {
      case 'extra-table':
        return shape ? this.additions([{ kind: 'add-table', table, shape }]) : []
      case 'extra-column':
        return named(shape?.columns).map((column) =>
          this.#alter(table, `add column ${this.#column(column)}`),
        )
      case 'extra-check':
        return named(shape?.checks).flatMap((check) => this.#addCheck(table, check, undefined))
      case 'changed-enum':
        return named(shape?.checks).flatMap((check) =>
          this.#addCheck(table, check, change.check.name),
        )
      case 'extra-foreign-key':
        return addKey()
      case 'changed-foreign-key':
        return [this.#alter(table, this.#dialect.dropForeignKey(change.key.name)), ...addKey()]
      case 'extra-index':
        return [this.#createIndex(table, change.index)]
      case 'changed-index':
        return this.removal({ ...change, index: change.actual, actual: change.index })
      case 'changed-column':
      case 'changed-default':
        return this.removal({ ...change, column: change.actual, actual: change.column })
      case 'changed-primary-key':
      case 'changed-generation':
        return []
    }
  }

  #createTable(shape: TableShape, keys: readonly ForeignKeyShape[]): string[] {
    const { quote, tableIndexes } = this.#dialect
    const inline = (index: IndexShape): string =>
      `${index.unique ? 'unique ' : ''}index ${quote(index.name)} (${this.#list(index.columns)})`
    const parts = [
      ...shape.columns.map((column) => this.#column(column)),
      ...(shape.primaryKey.length > 0 ? [`primary key (${this.#list(shape.primaryKey)})`] : []),
      ...(tableIndexes ? shape.indexes.map(inline) : []),
      ...shape.checks.map((check) => this.#check(check)),
      ...keys.map((key) => this.#foreignKey(key)),
    ]
    return [
      `create table ${quote(shape.name)} (\n  ${parts.join(',\n  ')}\n)${this.#dialect.server().tableOptions}`,
      ...(tableIndexes ? [] : shape.indexes.map((index) => this.#createIndex(shape.name, index))),
    ]
  }

  #column({ name, type, nullable, generated, collation, default: value }: ColumnShape): string {
    const spelled = value && (this.#dialect.spellDefault?.(value) ?? value)
    const fill = generated ? ` ${this.#dialect.generatedKey}` : spelled ? ` default ${spelled}` : ''
    return `${this.#dialect.quote(name)} ${type}${collation ? ` collate ${collation}` : ''}${nullable ? '' : ' not null'}${fill}`
  }

  #setDefault(column: ColumnShape): string {
    return this.#dialect.setDefault(column, this.#column(column))
  }

  #createIndex(table: string, { name, columns, unique }: IndexShape): string {
    const { quote } = this.#dialect
    return `create ${unique ? 'unique ' : ''}index ${quote(name)} on ${quote(table)} (${this.#list(columns)})`
  }

  #dropIndex(table: string, { name, constraint }: IndexShape): string {
    const { quote, tableIndexes } = this.#dialect
    if (constraint) return this.#alter(table, `drop constraint ${quote(name)}`)
    return `drop index ${quote(name)}${tableIndexes ? ` on ${quote(table)}` : ''}`
  }

  #check({ name, expression }: CheckShape): string {
    return `constraint ${this.#dialect.quote(name)} check (${this.#dialect.asCondition?.(expression) ?? expression})`
  }

  /** A replacement is atomic: by one statement, or where DDL is transactional by two, as Citus needs. */
  #addCheck(table: string, check: CheckShape, replaces: string | undefined): string[] {
    const { quote, transactionalDdl } = this.#dialect
    const actions = [
      ...(replaces ? [`drop constraint ${quote(replaces)}`] : []),
      `add ${this.#check(check)}`,
    ]
    return (transactionalDdl ? actions : [actions.join(', ')]).map((action) =>
      this.#alter(table, action),
    )
  }

  #foreignKey(key: ForeignKeyShape): string {
    const { quote } = this.#dialect
    const target = `${key.shared ? `${this.#shared}.` : ''}${quote(key.table)} (${this.#list(key.references)})`
    const actions = `on delete ${key.onDelete}${key.cascadeUpdates ? ' on update cascade' : ''}`
    return `constraint ${quote(key.name)} foreign key (${this.#list(key.columns)}) references ${target} ${actions}`
  }

  #alter(table: string, action: string): string {
    return `alter table ${this.#dialect.quote(table)} ${action}`
  }

  #list(columns: readonly string[]): string {
    return columns.map((name) => this.#dialect.quote(name)).join(', ')
  }
}
