-- CreateEnum
CREATE TYPE "State" AS ENUM ('OPEN', 'DONE');

-- AlterTable
ALTER TABLE "Task" ADD COLUMN "state" "State" NOT NULL DEFAULT 'OPEN';
