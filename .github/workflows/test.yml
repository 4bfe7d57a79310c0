name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Docker answers here, so the harness takes PostgreSQL, MySQL 8.4 and Redis from Testcontainers.
  containers:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - name: Install the servers that the fault and backup tests start for themselves
        run: |
          sudo apt-get update
          sudo apt-get install -y pgbouncer pgpool2 redis-server postgresql mysql-server
          # The profile keeps mysqld out of temporary folders.
          sudo apparmor_parser -R /etc/apparmor.d/usr.sbin.mysqld || true
      - run: npx -y pnpm test:all
