import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import { announce, holding, requireHolder, settledEntry } from './guards.js'

export async function setStatus(
  lifecycle: Lifecycle,
  id: string,
  status: 'active' | 'suspended',
): Promise<void> {
  const tenant = await requireHolder(lifecycle, id)
  const changed = await holding(lifecycle, [id], async ({ run }) => {
    const entry = await settledEntry(lifecycle, run, tenant)
    if (entry.status !== status)
      await lifecycle.directory.store.setState(run, id, { status, origin: entry.origin })
    return entry.status !== status
  })
  if (changed)
    await announce(lifecycle, { type: status === 'active' ? 'resumed' : 'suspended', tenant: id })
}
