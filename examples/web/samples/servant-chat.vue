<script setup lang="ts">
import { createChatClient } from "bt-servant/vue";
import { ref } from "vue";

const { useChat } = createChatClient({ token: () => fetch("/token").then((response) => response.text()) });
const { turns, busy, send, stop } = useChat();
const message = ref("");
</script>

<template>
  <form @submit.prevent="send(message), (message = '')">
    <article v-for="turn in turns" :key="turn.id">
      <h2 dir="auto">{{ turn.message }}</h2>
      <p dir="auto">{{ turn.error?.message ?? (turn.answer || turn.activity) }}</p>
    </article>
    <input v-model="message" aria-label="Message" dir="auto" />
    <button type="submit">Send</button>
    <button type="button" :disabled="!busy" @click="stop">Stop</button>
  </form>
</template>
