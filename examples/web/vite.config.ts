import react from "@vitejs/plugin-react";
import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig(({ command }) => ({
  appType: "mpa",
  plugins: [react()],
  // While developing, an edit to the hooks reloads the page too.
  resolve: command === "serve" ? { conditions: ["@bt-servant/source", ...defaultClientConditions] } : {},
  build: { rolldownOptions: { input: ["index.html", "console.html"] } },
}));
