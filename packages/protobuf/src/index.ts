// What the generated code imports.
export { Crud, type Database, type ListOptions } from './crud.js'
export { Mapping, type Validator } from './mapping.js'
