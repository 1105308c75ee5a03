CREATE TABLE "known_headers" (
	"department_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"header" text NOT NULL,
	"field" text NOT NULL,
	CONSTRAINT "known_headers_department_id_kind_header_pk" PRIMARY KEY("department_id","kind","header")
);
--> statement-breakpoint
ALTER TABLE "known_headers" ADD CONSTRAINT "known_headers_department_id_departments_id_fk" FOREIGN KEY ("department_id") REFERENCES "public"."departments"("id") ON DELETE cascade ON UPDATE no action;