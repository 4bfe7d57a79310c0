/** Where a tenant's schema came from. It is kept until the tenant is active, or for a move until that has ended. */
export type Origin =
  | { readonly kind: 'new' }
  | { readonly kind: 'adopted' }
  /** `template` is the id and the key of the template. */
  | { readonly kind: 'copy'; readonly template: string }
  | { readonly kind: 'moved'; readonly from: string }

export type SettledStatus = 'active' | 'suspended'

export type TenantState =
  | {
      readonly status: SettledStatus | 'provisioning' | 'moving' | 'importing' | 'dropping'
      readonly origin?: Origin | undefined
    }
  | { readonly status: 'cloning'; readonly source: string; readonly origin?: undefined }
  /** A rename has two entries. The old one has `to`, and the new one `formerStatus`. */
  | {
      readonly status: 'renaming'
      readonly to?: string
      readonly formerStatus?: SettledStatus
      readonly origin?: undefined
    }

// Spelled out, so that this public type does not lead to the private ones.
export type TenantStatus =
  | 'active'
  | 'suspended'
  | 'provisioning'
  | 'moving'
  | 'importing'
  | 'dropping'
  | 'cloning'
  | 'renaming'

/** A state as the directory's two columns hold it. */
export interface StoredState {
  readonly status: TenantStatus
  readonly pending: string | null
}

const COPY = '+copy of '

export function encodeState(state: TenantState): StoredState {
  const { status, origin } = state
  if (state.status === 'cloning') return { status, pending: state.source }
  if (state.status === 'renaming')
    return { status, pending: state.to ?? state.formerStatus ?? null }
  if (origin?.kind === 'copy') return { status, pending: COPY + origin.template }
  if (origin?.kind === 'moved') return { status, pending: origin.from }
  return { status, pending: origin ? `+${origin.kind}` : null }
}

export function decodeState({ status, pending }: StoredState): TenantState {
  if (status === 'cloning') return { status, source: pending ?? '' }
  // A row does not say whether it is the old or the new entry ("active" may be an id), so both
  // readings are returned.
  if (status === 'renaming')
    return { status, to: pending ?? '', formerStatus: pending === 'suspended' ? pending : 'active' }
  if (pending === null) return { status }
  if (pending.startsWith(COPY))
    return { status, origin: { kind: 'copy', template: pending.slice(COPY.length) } }
  if (pending === '+new') return { status, origin: { kind: 'new' } }
  return {
    status,
    origin: pending === '+adopted' ? { kind: 'adopted' } : { kind: 'moved', from: pending },
  }
}

/** Whether the tenant is fully built, with no lifecycle operation in progress. */
export const isSettled = <State extends TenantState>(
  state: State,
): state is State & { status: SettledStatus } =>
  state.status === 'active' || state.status === 'suspended'

/**
 * Whether Tenantry built the schema and has never served it, so that dropping it loses no user
 * data.
 */
export const isDisposable = ({ status, origin }: TenantState): boolean =>
  status === 'cloning' || origin?.kind === 'new' || origin?.kind === 'copy'
