import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';

// The page's type library has none of a service worker's own.
type Lasting = Event & { waitUntil(work: Promise<unknown>): void };
type Fetching = Lasting & { readonly request: Request; respondWith(response: Promise<Response>): void };
interface Events {
  install: Lasting;
  activate: Lasting;
  fetch: Fetching;
  message: MessageEvent<{ type?: string } | null>;
}
declare const self: {
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: { type: 'window' }): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void;
};

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

/** A tab that runs an older version loads its parts on demand, so they are kept until the app is opened with no other tab. */
async function dropOlderVersions(event: Fetching): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window' });
  const { installing, waiting } = self.registration;
  if (tabs.length === 0 && !installing && !waiting) await precache.activate(event);
}

async function answer(request: Request): Promise<Response> {
  const isPage = request.mode === 'navigate' || request.url === self.registration.scope;
  const key = precache.getCacheKeyForURL(isPage ? 'index.html' : request.url);
  return (await caches.match(key ?? request.url, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener('install', (event) => void precache.install(event));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', ({ data }) => {
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
self.addEventListener('fetch', (event) => {
  if (event.request.method !== 'GET') return;
  event.respondWith(answer(event.request));
  if (event.request.mode === 'navigate') event.waitUntil(dropOlderVersions(event));
});
