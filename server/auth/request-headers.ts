/** Set by our server on every request, over whatever the client sent, for the code inside Next. */
export const ORIGIN_HEADER = 'x-horarium-origin';
export const PATH_HEADER = 'x-horarium-path';
export const CLIENT_HEADER = 'x-horarium-client';
