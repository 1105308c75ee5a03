import type { Server as HttpServer } from 'node:http';
import { Server } from 'socket.io';
import { AUDIENCES, type News } from '@/domain/news';
import type { Actor } from '@/domain/people';
import type { Gatekeeper } from '@/server/auth/gatekeeper';
import type { Notice } from '@/server/db/news';
import type { Site } from '@/server/http/site';

type Silent = Record<string, never>;

interface Events {
  news: (news: News) => void;
  inbox: () => void;
}

/**
 * Tells browsers what changed. The server puts each socket in the rooms of the roles that its
 * person holds; a browser cannot ask for a room, nor change anything through a socket.
 */
export class Sockets {
  private readonly io: Server<Silent, Events, Silent, { actor: Actor }>;

  constructor(server: HttpServer, gatekeeper: Gatekeeper, site: Site) {
    this.io = new Server(server, {
      serveClient: false,
      // Long polling would need sticky sessions in front of several web processes.
      transports: ['websocket'],
      maxHttpBufferSize: 4096,
      // Next's own socket, which reloads pages in development, shares this server.
      destroyUpgrade: false,
      allowRequest: (request, decide): void => decide(null, !site.isCrossSite(request)),
    });
    this.io.use((socket, next) => {
      gatekeeper.actorOf(socket.request.headers.cookie).then(
        (actor) => {
          if (actor) socket.data.actor = actor;
          next(actor ? undefined : new Error('signed-out'));
        },
        () => socket.conn.close(),
      );
    });
    this.io.on('connection', (socket) => {
      const { id, memberships } = socket.data.actor;
      void socket.join([
        id,
        ...memberships.flatMap(({ departmentId, roles }) =>
          roles.map((role) => `${departmentId}/${role}`),
        ),
      ]);
    });
  }

  deliver(notice: Exclude<Notice, { topic: 'erased' }>): void {
    if (notice.topic === 'restored') this.dropAll();
    else if (notice.topic === 'access') this.io.in(notice.userId).disconnectSockets(true);
    else if (notice.topic === 'inbox') this.io.to(notice.userId).emit('inbox');
    else
      this.io
        .to(AUDIENCES[notice.topic].map((role) => `${notice.departmentId}/${role}`))
        .emit('news', notice);
  }

  /** Browsers come back by themselves, are checked again, and refetch what they show. */
  dropAll(): void {
    this.io.disconnectSockets(true);
  }

  close(): void {
    this.io.engine.close();
  }
}
