import { z } from 'zod';
import {
  API_PATH,
  problemDetailsSchema,
  publishedTimetableSchema,
  publishedWorkloadSchema,
  termListSchema,
} from '@/domain/integration';

const SCHEMAS = {
  TermList: termListSchema,
  Timetable: publishedTimetableSchema,
  Workload: publishedWorkloadSchema,
  Problem: problemDetailsSchema,
};
type SchemaName = keyof typeof SCHEMAS;

const OF_A_TERM = [
  { name: 'termId', in: 'path', required: true, schema: { type: 'string', format: 'uuid' } },
  {
    name: 'version',
    in: 'query',
    description: 'The number of a published version. Left out, the latest.',
    schema: { type: 'integer', minimum: 1 },
  },
];

const IF_NONE_MATCH = {
  name: 'If-None-Match',
  in: 'header',
  description: 'The ETag of the answer that you hold.',
  schema: { type: 'string' },
};

function contentOf(type: string, name: SchemaName): object {
  return { [type]: { schema: { $ref: `#/components/schemas/${name}` } } };
}

function failure(description: string): object {
  return { description, content: contentOf('application/problem+json', 'Problem') };
}

function reading(name: SchemaName, summary: string, parameters: object[] = []): object {
  const responses = {
    200: {
      description: summary,
      headers: { ETag: { schema: { type: 'string' } } },
      content: contentOf('application/json', name),
    },
    304: { description: 'Nothing has changed since the answer with that ETag.' },
    401: failure('The token is missing, wrong or revoked.'),
    ...(parameters.length > 0 && {
      400: failure('The version is not a whole number from 1 up.'),
      404: failure('The token’s department has published no such term or version.'),
    }),
    503: failure('The server cannot answer now. Keep what you hold, and ask again later.'),
  };
  const operationId = `get${name}`;
  return { get: { operationId, summary, parameters: [...parameters, IF_NONE_MATCH], responses } };
}

export function openApiDocument(): object {
  // As input, objects stay open, so a client made from this document takes fields added later.
  const schemas = Object.entries(SCHEMAS).map(([name, schema]) => {
    const { $schema, ...described } = z.toJSONSchema(schema, { io: 'input' });
    return [name, described] as const;
  });
  return {
    openapi: '3.1.0',
    info: {
      title: 'Horarium',
      version: '1',
      description:
        'A department’s published timetables and workloads, to read. A coordinator makes a token in the department’s Settings.',
    },
    servers: [{ url: API_PATH }],
    security: [{ token: [] }],
    paths: {
      '/terms': reading('TermList', 'The terms that have a published version'),
      '/terms/{termId}/timetable': reading(
        'Timetable',
        'Who teaches what, when and where',
        OF_A_TERM,
      ),
      '/terms/{termId}/workload': reading(
        'Workload',
        'Each professor’s classes and hours',
        OF_A_TERM,
      ),
    },
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: Object.fromEntries(schemas),
    },
  };
}
