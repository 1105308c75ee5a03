CREATE TABLE "outbox" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"department_id" uuid,
	"email" text NOT NULL,
	"user_id" uuid,
	"sender_id" uuid,
	"locale" text NOT NULL,
	"kind" text NOT NULL,
	"values" jsonb,
	"path" text,
	"link_id" uuid,
	"state" text DEFAULT 'waiting' NOT NULL,
	"cause" jsonb,
	"attempts" integer DEFAULT 0 NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"changed_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "identities" (
	"issuer" text NOT NULL,
	"subject" text NOT NULL,
	"user_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "identities_issuer_subject_pk" PRIMARY KEY("issuer","subject"),
	CONSTRAINT "identities_userId_issuer_unique" UNIQUE("user_id","issuer")
);
--> statement-breakpoint
ALTER TABLE "links" ALTER COLUMN "token_hash" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "links" ADD COLUMN "authority" text DEFAULT 'coordinator' NOT NULL;--> statement-breakpoint
ALTER TABLE "links" ADD COLUMN "issuer_id" uuid;--> statement-breakpoint
ALTER TABLE "links" ADD COLUMN "is_mailed" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "links" ADD COLUMN "contested_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "proven_by" text;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_department_id_departments_id_fk" FOREIGN KEY ("department_id") REFERENCES "public"."departments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_sender_id_users_id_fk" FOREIGN KEY ("sender_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_link_id_links_id_fk" FOREIGN KEY ("link_id") REFERENCES "public"."links"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identities" ADD CONSTRAINT "identities_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "outbox_department_id_created_at_index" ON "outbox" USING btree ("department_id","created_at");--> statement-breakpoint
CREATE INDEX "outbox_state_index" ON "outbox" USING btree ("state");--> statement-breakpoint
CREATE INDEX "outbox_link_id_index" ON "outbox" USING btree ("link_id");--> statement-breakpoint
ALTER TABLE "links" ADD CONSTRAINT "links_issuer_id_users_id_fk" FOREIGN KEY ("issuer_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
-- Only the institution makes an account with no password, and only the operator's link the first one.
UPDATE "users" SET "proven_by" = 'institution' WHERE "password_hash" IS NULL;--> statement-breakpoint
UPDATE "users" SET "proven_by" = 'operator' WHERE "is_admin" AND "created_at" = (SELECT min("created_at") FROM "users");--> statement-breakpoint
UPDATE "links" SET "authority" = 'operator' WHERE "purpose" = 'first-account';--> statement-breakpoint
-- The audit trail says who made each invitation. An entry with no name is the operator's.
UPDATE "links" SET "issuer_id" = "made"."user_id", "authority" = CASE WHEN "made"."user_name" IS NULL THEN 'operator' ELSE 'coordinator' END
FROM (
	SELECT DISTINCT ON (1, 2) "department_id", "action" #>> '{values,email}' AS "email", "user_id", "user_name"
	FROM "audit_entries" WHERE "action" ->> 'key' = 'audit.invited' ORDER BY 1, 2, "id" DESC
) "made"
WHERE "links"."purpose" = 'invitation' AND "links"."department_id" = "made"."department_id" AND "links"."email" = "made"."email";--> statement-breakpoint
-- Nothing says who holds a password link, and it had two hours at most to live.
DELETE FROM "links" WHERE "purpose" = 'password-reset';
