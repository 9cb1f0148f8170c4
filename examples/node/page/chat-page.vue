<script setup lang="ts">
import DOMPurify from "dompurify";
import { marked } from "marked";
import { ref, watch } from "vue";
import { useChat } from "./client.ts";

const { turns, loading, busy, offline, hasEarlier, error, send, stop, retry, loadEarlier } = useChat();
const draft = ref("");

function submit() {
  send(draft.value);
  draft.value = "";
}

// Angle brackets in an answer are a translator's words, and never tags.
marked.use({ breaks: true, tokenizer: { html: () => undefined, tag: () => undefined, def: () => undefined } });
const toHtml = (markdown: string) => DOMPurify.sanitize(marked.parse(markdown, { async: false }));

watch(
  () => turns.value.at(-1),
  () => scrollTo(0, document.body.scrollHeight),
  { flush: "post" },
);
</script>

<template>
  <h1>BT Servant</h1>
  <main aria-live="polite">
    <p v-if="error?.code === 'AUTHENTICATION_ERROR'" role="alert">Open this page by a chat link, such as the one that the server printed.</p>
    <p v-else-if="error" role="alert">{{ error.message }}</p>
    <p v-else-if="!loading && turns.length === 0" class="note">Ask about a passage, such as Titus 1:1.</p>
    <button v-if="hasEarlier" type="button" @click="loadEarlier()">Earlier messages</button>
    <article v-for="turn in turns" :key="turn.id">
      <p class="question" dir="auto">{{ turn.message }}</p>
      <div class="answer" v-html="toHtml(turn.answer)" />
      <p v-if="turn.activity" class="note">{{ turn.activity }}</p>
      <p v-if="turn.error" role="alert">
        {{ turn.error.message }} <button type="button" @click="retry(turn.id)">Try again</button>
      </p>
    </article>
    <p v-if="offline" class="note">No connection. Your messages will be sent when it is back.</p>
  </main>
  <form @submit.prevent="submit">
    <input v-model="draft" aria-label="Your message" placeholder="Your message" dir="auto" autocomplete="off" />
    <button v-if="busy" type="button" @click="stop()">Stop</button>
    <button type="submit" :disabled="!draft.trim()">Send</button>
  </form>
</template>
