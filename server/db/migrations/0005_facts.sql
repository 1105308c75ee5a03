ALTER TABLE "draft_placements" ADD COLUMN "co_professor_ids" jsonb;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "codes" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "outside_id" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "hours" double precision;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "weeks" jsonb DEFAULT '"all"' NOT NULL;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "shares" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "to_be_hired" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "seats" integer;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "fixed_room_id" text;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "needs_lab" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "features" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "avoided_set_ids" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "previous_professor_ids" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "previous_starts" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "lessons" ADD COLUMN "fixed_start" jsonb;--> statement-breakpoint
ALTER TABLE "periods" ADD COLUMN "shift" text;--> statement-breakpoint
ALTER TABLE "periods" ADD COLUMN "hours" double precision;--> statement-breakpoint
ALTER TABLE "periods" ADD COLUMN "runs_on" boolean;--> statement-breakpoint
ALTER TABLE "periods" ADD COLUMN "starts_block" boolean;--> statement-breakpoint
ALTER TABLE "professors" ADD COLUMN "contract_id" text;--> statement-breakpoint
ALTER TABLE "professors" ADD COLUMN "least_hours" double precision;--> statement-breakpoint
ALTER TABLE "professors" ADD COLUMN "most_hours" double precision;--> statement-breakpoint
ALTER TABLE "professors" ADD COLUMN "reductions" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "professors" ADD COLUMN "shifts" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "professors" ADD COLUMN "previous_subject_ids" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "rooms" ADD COLUMN "features" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "rules" ADD COLUMN "except_ids" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "rules" ADD COLUMN "replaces_general" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "student_sets" ADD COLUMN "programme" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "student_sets" ADD COLUMN "shifts" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "terms" ADD COLUMN "fact_tiers" jsonb DEFAULT '{"hours":"essential","shifts":"essential","fixedTimes":"essential","rooms":"essential","avoidedSets":"important"}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "terms" ADD COLUMN "contracts" jsonb DEFAULT '[]'::jsonb NOT NULL;