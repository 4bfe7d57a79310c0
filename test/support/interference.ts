/**
 * Lets a test step into a tenancy's lifecycle calls. Pass `wrap` to `box.open`. The driver and the
 * server stay real: this only makes a call wait, or cuts its connections.
 */
export function interference() {
  let pause
  let cut
  let dead = false
  const connections = new Set()
  const kill = (connection) => {
    const { client } = connection
    const socket = client.connection?.stream ?? client.stream
    socket.destroy()
  }
  return {
    /** Runs `work` just before the tenancy asks for a lock for the nth time from now. */
    beforeLock(nth, work) {
      pause = { left: nth, work }
    },
    /** Cuts the connection just after the nth statement from now that matches has run. A `fatal` cut is a crash. */
    cutAt(nth, { fatal = false, matching = /./ } = {}) {
      cut = { left: nth, fatal, matching }
    },
    /** Ends the interference, and says what of it is still to come. */
    reset() {
      const unused = { pause: pause !== undefined, cut: cut !== undefined }
      ;[pause, cut, dead] = [undefined, undefined, false]
      return unused
    },
    wrap: (driver) => ({
      ...driver,
      schemas: {
        ...driver.schemas,
        async tryLock(...args) {
          if (pause && --pause.left === 0) {
            const { work } = pause
            pause = undefined
            await work()
          }
          return driver.schemas.tryLock(...args)
        },
      },
      async connect(onLost) {
        if (dead) throw new Error('This process has crashed')
        const connection = await driver.connect(onLost)
        connections.add(connection)
        const query = connection.query.bind(connection)
        connection.query = (scope, statement, done) =>
          query(scope, statement, (error, result) => {
            if (error || !cut?.matching.test(statement.sql) || --cut.left > 0)
              return done(error, result)
            dead = cut.fatal
            cut = undefined
            for (const each of dead ? connections : [connection]) kill(each)
            // The answer is lost, and the caller gets the error of the dead connection in its place.
            query(scope, { sql: 'select 1' }, done)
          })
        return connection
      },
    }),
  }
}
