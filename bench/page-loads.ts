// Large scenarios and probes, which the page's benchmark and its tests of limits share.
import type { Page } from "@playwright/test";
import { deflateSync } from "node:zlib";

/** carol and dave stay idle, so that they can act at the end of any run. */
export function prepaid(period: string, steps: string[]): string {
  return `caravan: 1
title: Load
subscribers:
  carol: {msisdn: +447700900003}
  dave: {msisdn: +447700900004}
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002}
services:
  prepaid:
    key: 100
    vars: {reports: 0}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
          - applyCharging: {maxCallPeriodDuration: ${period}}
          - continue
      - when: {applyChargingReport: {legActive: true}}
        set: {reports: reports + 1}
        send: [applyCharging: {maxCallPeriodDuration: ${period}}]
      - when: oDisconnect
        send: [continue]
expect:
  - in-order: [initialDP, applyCharging, applyChargingReport]
  - never: {kind: finding}
steps:
${steps.map((step) => `  - ${step}\n`).join("")}`;
}

/** Five steps for each call. */
export function manyCalls(calls: number): string {
  const call = ["alice: {dial: bob}", "wait: 5s", "bob: answer", "wait: 42s", "alice: hang-up"];
  return prepaid("30s", Array.from({ length: calls }, () => call).flat());
}

/** A short text: one call, which is charged for so many minutes. */
export function longCall(minutes: number): string {
  return prepaid("1m", ["alice: {dial: bob}", "bob: answer", `wait: ${minutes}m`]);
}

/** A link's fragment, at a time in milliseconds. Time 0 plays from the start. */
export function fragment(text: string, millis = 0): string {
  return `#v1.${millis && 2_000_000}.${millis}.${deflateSync(text).toString("base64url")}z`;
}

/** Counts timers and frames as they fire. It has to come before the page loads. */
export async function countWakings(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const own = window as unknown as Record<string, unknown> & { wakings: number };
    own.wakings = 0;
    for (const name of ["setTimeout", "setInterval", "requestAnimationFrame", "requestIdleCallback"]) {
      const schedule = own[name] as ((...all: unknown[]) => number) | undefined;
      own[name] = (work: (...all: unknown[]) => void, ...rest: unknown[]) =>
        schedule?.call(window, (...all: unknown[]) => (own.wakings++, work(...all)), ...rest);
    }
  });
}

/** The timers and frames that fire in a stretch of time, and the animations that run after it. */
export async function workDuring(page: Page, millis: number): Promise<number> {
  const wakings = () => page.evaluate(() => (window as unknown as { wakings: number }).wakings);
  const before = await wakings();
  await new Promise((over) => setTimeout(over, millis));
  const running = await page.evaluate(() => document.getAnimations().filter((it) => it.playState === "running").length);
  return (await wakings()) - before + running;
}
