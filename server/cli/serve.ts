export interface ServeOptions {}
export async function serve(o: ServeOptions): Promise<void> {}
