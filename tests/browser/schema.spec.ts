import { expect, test } from "@playwright/test";
import { Ajv, type ValidateFunction } from "ajv";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { caravan, scenariosIn } from "./cli";

const PREPAID = readFileSync("tests/compatibility/first-release/prepaid.yaml", "utf8");

let validate: ValidateFunction;

test.beforeAll(() => {
  test.setTimeout(600_000);
  // The two keywords are hints for editors. Any other unknown one is an error.
  const ajv = new Ajv({ strictTypes: false, inlineRefs: false, keywords: ["enumDescriptions", "patternErrorMessage"] });
  validate = ajv.compile(JSON.parse(caravan("schema")) as object);
});

test("the schema accepts every example, lesson and test scenario", () => {
  const folders = ["static/examples", "static/lessons", "static/challenges", "tests/scenarios", "tests/wire/scenarios"];
  const refusals = folders.flatMap(scenariosIn).flatMap((file) => {
    if (validate(parse(readFileSync(file, "utf8")))) return [];
    const deepest = validate.errors?.toSorted((a, b) => b.instancePath.length - a.instancePath.length)[0];
    return `${file}: ${deepest?.instancePath} ${deepest?.message} ${JSON.stringify(deepest?.params).slice(0, 80)}`;
  });
  expect(refusals).toEqual([]);
});

test("the schema rejects typical mistakes", () => {
  expect(validate(parse(PREPAID))).toBe(true);
  for (const [right, wrong] of [
    ["caravan: 1\n", ""],
    ["caravan: 1", "caravan: 2"],
    ["steps:", "step:"],
    ["msisdn: +447700900001, ", ""],
    ["o-csi:", "0-csi:"],
    ["    key: 100\n", ""],
    ["key: 100", "key: prepaid"],
    ["when: initialDP", "when: IDP"],
    ["when: oDisconnect", "on: oDisconnect"],
    ["- continue", "- carryOn"],
    ["- continue", "- connect"],
    ["cause: 21", "cause: 210"],
    ["{cause: 21}", "{reason: 21}"],
    ["monitorMode: interrupted", "monitorMode: interrupt"],
    [", monitorMode: notifyAndContinue", ""],
    [`"{{ credit }}"`, "credit"],
    ["tone: true", "tone: maybe"],
    ["wait: 4s", "wait: 4"],
    ["wait: 4s", "wait: 4 seconds"],
    ["bob: answer", "bob: pick-up"],
    ["bob: answer", "bob answer"],
    ["bob: answer", "{bob: answer, alice: hang-up}"],
    ["alice: {dial: bob}", "alice: dial"],
    ["in-order:", "count:"],
    ["applyChargingReport: {timeIfNoTariffSwitch", "applyChargingReport: {time"],
    ["expect:", "notes: [{on: initialDP}]\nexpect:"],
    ["expect:", "lesson: [{say: Look., point: {pane: nowhere}}]\nexpect:"],
  ] as const) {
    expect(PREPAID).toContain(right);
    expect(validate(parse(PREPAID.replace(right, wrong))), wrong || `no ${right}`).toBe(false);
  }
});

test("every operation has help for an editor to show", () => {
  interface Operation {
    anyOf: [{ enum: string[] }, { properties: Record<string, { description: string }> }];
  }
  const [bare, withFields] = (validate.schema as { definitions: { operation: Operation } }).definitions.operation.anyOf;
  expect(bare.enum).toContain("continue");
  expect(Object.keys(withFields.properties)).toContain("applyCharging");
  for (const [name, { description }] of Object.entries(withFields.properties)) {
    expect(description, name).toMatch(/^\w.+ \(.+\)$/);
  }
});
