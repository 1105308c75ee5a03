CREATE TABLE "calendar_editions" (
	"term_id" uuid NOT NULL,
	"facts" text NOT NULL,
	"edition" integer NOT NULL,
	"changed_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "calendar_editions_term_id_pk" PRIMARY KEY("term_id")
);
--> statement-breakpoint
ALTER TABLE "calendar_editions" ADD CONSTRAINT "calendar_editions_term_id_terms_id_fk" FOREIGN KEY ("term_id") REFERENCES "public"."terms"("id") ON DELETE cascade ON UPDATE no action;