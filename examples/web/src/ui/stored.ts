/** One value in the browser's storage. Where storage is refused or full, it lasts as long as the page. */
export function stored<T>(area: "localStorage" | "sessionStorage", name: string) {
  const key = `bt-servant:${name}`;
  let fallback: T | undefined;
  return {
    get(): T | undefined {
      try {
        return fallback ?? JSON.parse(window[area].getItem(key) ?? "null") ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(value: T | undefined): void {
      fallback = undefined;
      try {
        if (value === undefined) window[area].removeItem(key);
        else window[area].setItem(key, JSON.stringify(value));
      } catch {
        fallback = value;
      }
    },
  };
}
