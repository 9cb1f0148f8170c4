import type { ConversationLink } from "bt-servant/react";

export const count = new Intl.NumberFormat("en", { notation: "compact", maximumFractionDigits: 1 }).format;
export const percent = new Intl.NumberFormat("en", { style: "percent" }).format;
export const duration = (ms: number) => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);
export const plural = (n: number, noun: string) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

export const dateTime = (iso: string) =>
  new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

export const nameOf = ({ user_id, chat_id, thread_id }: ConversationLink) =>
  user_id ?? `Group ${chat_id}${thread_id ? `, thread ${thread_id}` : ""}`;
