import { defineConfig } from "@playwright/test";

const [chromium, firefox] = [process.env["CARAVAN_CHROMIUM"], process.env["CARAVAN_FIREFOX"]];

export default defineConfig({
  testDir: "tests/browser",
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  use: { actionTimeout: 15_000, viewport: { width: 1440, height: 900 } },
  projects: [
    { name: "chromium", use: { serviceWorkers: "block", launchOptions: { executablePath: chromium } } },
    {
      name: "firefox",
      testMatch: "journey.spec.ts",
      grep: /a colleague sees the same/,
      timeout: 180_000,
      // The channel drives an ordinary Firefox, over WebDriver BiDi.
      use: { browserName: "firefox", channel: firefox && "moz-firefox", launchOptions: { executablePath: firefox } },
    },
  ],
});
