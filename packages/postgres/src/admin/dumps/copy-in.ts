import { once } from 'node:events'
import type pg from 'pg'
import { serialize } from 'pg-protocol'

/** Runs `COPY ... FROM stdin`, and reads `rows` no faster than the server takes them. */
export function copyIn(client: pg.Client, sql: string, rows: AsyncIterable<Buffer>): Promise<void> {
  return new Promise((resolve, reject) => {
    const { stream } = client.connection
    const failed = new AbortController()
    const send = async (): Promise<void> => {
      for await (const chunk of rows) {
        if (failed.signal.aborted) return
        if (!stream.write(serialize.copyData(chunk))) await once(stream, 'drain', failed)
      }
      stream.write(serialize.copyDone())
    }
    const copy = {
      submit: () => void stream.write(serialize.query(sql)),
      handleCopyInResponse: () => void send().catch(reject),
      handleCommandComplete() {},
      handleReadyForQuery: () => resolve(),
      handleError(error: unknown) {
        reject(error)
        failed.abort()
      },
    }
    client.query(copy)
  })
}
