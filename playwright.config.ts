import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests/browser",
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  use: { actionTimeout: 15_000, viewport: { width: 1440, height: 900 } },
  projects: [
    { name: "chromium", use: { serviceWorkers: "block", launchOptions: { executablePath: process.env["CARAVAN_CHROMIUM"] } } },
  ],
});
