import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import { PrismaPg } from '@prisma/adapter-pg'
import { DateTime, LocalDate } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as t from 'io-ts'
import { expect, onTestFinished, test, vi } from 'vitest'

const FOLDER = 'integration/.cache/prisma'
const SCHEMA = `
generator client {
  provider = "prisma-client-js"
  output   = "./client"
}
datasource db {
  provider = "postgresql"
}
model Visit {
  day DateTime @id @db.Date
  at  DateTime @db.Timestamptz(3)
}`

test("Prisma's Dates hold a date and an instant, in a process that is not in UTC", async () => {
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(`${FOLDER}/schema.prisma`, SCHEMA)
  execFileSync('../../node_modules/.bin/prisma', ['generate'], {
    cwd: FOLDER,
    env: { ...process.env, CHECKPOINT_DISABLE: '1' },
  })
  const { PrismaClient } = createRequire(import.meta.url)('./.cache/prisma/client')

  vi.stubEnv('TZ', 'America/St_Johns')
  const db = new PGlite()
  await db.exec(
    `set timezone = 'UTC'; create table "Visit" (day date primary key, at timestamptz(3))`,
  )
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0 })
  await server.start()
  const prisma = new PrismaClient({
    adapter: new PrismaPg({
      connectionString: `postgres://postgres@${server.getServerConn()}/postgres`,
      max: 1,
    }),
  })
  onTestFinished(async () => {
    vi.unstubAllEnvs()
    await prisma.$disconnect()
    await server.stop()
    await db.close()
  })

  const Visit = t.type({ day: C.LocalDateFromDate, at: C.DateTimeFromDate })
  const visit = {
    day: LocalDate.literal('2024-02-29'),
    at: DateTime.literal('2024-02-29T23:30:00.125Z'),
  }
  await prisma.visit.create({ data: Visit.encode(visit) })
  expect(Visit.decode(await prisma.visit.findFirst()).right).toEqual(visit)
  expect((await db.query('select day::text, at::text from "Visit"')).rows).toEqual([
    { day: '2024-02-29', at: '2024-02-29 23:30:00.125+00' },
  ])
})
