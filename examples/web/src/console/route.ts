import { useSyncExternalStore } from "react";

function subscribe(onChange: () => void) {
  addEventListener("hashchange", onChange);
  return () => removeEventListener("hashchange", onChange);
}

export function linkTo(page: string, params: Record<string, string> = {}): string {
  const query = String(new URLSearchParams(params));
  return `#/${page}${query && `?${query}`}`;
}

export const goTo = (page: string, params?: Record<string, string>) => location.assign(linkTo(page, params));

export function useRoute() {
  const [page, query] = useSyncExternalStore(subscribe, () => location.hash)
    .slice(2)
    .split("?");
  return { page, params: new URLSearchParams(query) };
}
