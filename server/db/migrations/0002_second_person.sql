CREATE TABLE "second_person_rules" (
	"department_id" uuid PRIMARY KEY NOT NULL,
	"since" timestamp with time zone DEFAULT now() NOT NULL,
	"lift_asked_by_id" uuid
);
--> statement-breakpoint
CREATE TABLE "signatories" (
	"department_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"is_confirmed" boolean NOT NULL,
	"vouched_by_id" uuid,
	CONSTRAINT "signatories_department_id_user_id_pk" PRIMARY KEY("department_id","user_id")
);
--> statement-breakpoint
ALTER TABLE "reviews" ADD COLUMN "user_id" uuid;--> statement-breakpoint
ALTER TABLE "reviews" ADD COLUMN "is_own" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "versions" ADD COLUMN "submitted_by_id" uuid;--> statement-breakpoint
ALTER TABLE "versions" ADD COLUMN "self_approved" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "versions" ADD COLUMN "erased_professor_ids" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "second_person_rules" ADD CONSTRAINT "second_person_rules_department_id_departments_id_fk" FOREIGN KEY ("department_id") REFERENCES "public"."departments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "second_person_rules" ADD CONSTRAINT "second_person_rules_lift_asked_by_id_users_id_fk" FOREIGN KEY ("lift_asked_by_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "signatories" ADD CONSTRAINT "signatories_department_id_second_person_rules_department_id_fk" FOREIGN KEY ("department_id") REFERENCES "public"."second_person_rules"("department_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "signatories" ADD CONSTRAINT "signatories_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "signatories" ADD CONSTRAINT "signatories_vouched_by_id_users_id_fk" FOREIGN KEY ("vouched_by_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "versions" ADD CONSTRAINT "versions_submitted_by_id_users_id_fk" FOREIGN KEY ("submitted_by_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
-- Versions and reviews kept only names. The audit entry of the same transaction knows the account.
UPDATE "versions" SET "submitted_by_id" = (
	SELECT entry."user_id" FROM "audit_entries" entry JOIN "terms" USING ("department_id")
	WHERE "terms"."id" = "versions"."term_id" AND entry."action"->>'key' = 'audit.submitted'
		AND entry."action"->'values'->>'name' = "versions"."name"
		AND entry."user_name" = "versions"."submitted_by" AND entry."at" <= "versions"."submitted_at"
	ORDER BY entry."at" DESC LIMIT 1
);--> statement-breakpoint
UPDATE "reviews" SET "user_id" = entry."user_id" FROM "audit_entries" entry
WHERE entry."at" = "reviews"."at" AND entry."user_name" = "reviews"."user_name"
	AND entry."action"->>'key' = 'audit.' || "reviews"."decision";--> statement-breakpoint
UPDATE "reviews"
SET "is_own" = coalesce("reviews"."user_id" = "versions"."submitted_by_id", "reviews"."user_name" = "versions"."submitted_by")
FROM "versions" WHERE "versions"."id" = "reviews"."version_id";--> statement-breakpoint
UPDATE "versions" SET "self_approved" = true WHERE "id" IN (
	SELECT "version_id" FROM "reviews" WHERE "decision" = 'approved' GROUP BY "version_id" HAVING bool_and("is_own")
);--> statement-breakpoint
UPDATE "audit_entries" entry SET "action" = jsonb_set(entry."action", '{values,own}', '"true"') FROM "reviews"
WHERE "reviews"."is_own" AND entry."at" = "reviews"."at" AND entry."user_name" = "reviews"."user_name"
	AND entry."action"->>'key' = 'audit.approved';
