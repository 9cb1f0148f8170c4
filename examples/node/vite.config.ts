import vue from "@vitejs/plugin-vue";
import { defineConfig } from "vite";

export default defineConfig({ root: "page", plugins: [vue()], build: { outDir: "../dist", emptyOutDir: true } });
