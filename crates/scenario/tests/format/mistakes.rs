//! Each mistake gets its place, its cause and a way to mend it. `§` marks the place.

use caravan_scenario::Scenario;

use crate::fixture::*;

/// Each case is what is written, part of the message, and part of the help.
#[track_caller]
fn check(scenario: fn(&str) -> String, cases: &[(&str, &str, &str)]) {
    let wrong = cases.iter().filter_map(|(written, message, help)| {
        let marked = scenario(written);
        let (before, _) = marked.split_once('§').unwrap();
        let place = (before.split('\n').count(), before.rsplit('\n').next()?.chars().count() + 1);
        match Scenario::parse(&marked.replace('§', "")) {
            Ok(_) => Some(format!("{written}\n  is accepted")),
            Err(it) if (it.line, it.column) != place => {
                Some(format!("{written}\n  {place:?}: {it}"))
            }
            Err(it) if it.message.contains(message) && it.help.contains(help) => None,
            Err(it) => Some(format!("{written}\n  {it}")),
        }
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
#[rustfmt::skip]
fn in_the_document() {
    check(str::to_owned, &[
        ("§", "empty", "caravan: 1"),
        ("§title: x", "version is missing", "caravan: 1"),
        ("caravan: §2", "in format 2", "newer Caravan"),
        ("caravan: 1\n§subscriber: {}", "unknown key `subscriber`", "Did you mean `subscribers`?"),
        ("caravan: 1\nsteps: []\n§Steps: []", "given twice", "Keep one"),
        ("caravan: 1\n---\n§caravan: 1", "second document", "one scenario"),
        ("caravan: 1\nsteps:\n  §wait: 5s", "expected a list", "`- `"),
        ("caravan: 1\nlines:\n  §- a: 1", "found a list", "without `- `"),
        ("caravan: 1\ntitle: Prepaid§: no credit", "not valid YAML", "in quotes"),
        ("caravan: 1\ntitle: é§\0\nsteps: 1", "zero byte", "UTF-8"),
        ("caravan:§\u{a0}1\ntitle: x", "no space after it", "no-break space"),
        ("§```yaml\ncaravan: 1\n```", "not valid YAML", "Take out the ```"),
        ("caravan: 1\nannouncements: {1: §{length: 0s}}", "takes no time", "such as 3s"),
("caravan: 1\nannouncements: {§hello: Hello}", "whole number", "from 0"),
("caravan: 1\nannouncements: {1: a, §01: b}", "given twice", "Keep one"),
        ("caravan: 1\nnetworks: {home: {phase: §5}}", "out of range", "0 to 4"),
        ("caravan: 1\nnetworks:\n  §tssf: 5s", "where a name belongs", "Indent it further"),
        ("caravan: 1\nlines: {§hlr: 1}", "already names a node", "another name"),
        ("caravan: 1\nlines: {é: 1, §É: 2}", "given twice", "Letter case"),
        ("caravan: 1\nservices: {§s: {rules: []}}", "has no key", "key: 1"),
        ("caravan: 1\nservices:\n  s: {key: 1}\n  §rules: []", "where a name belongs", "Indent"),
        ("caravan: 1\nservices: {s: {key: 1, scf: A}, t: {key: §1, scf: a}}", "s already has", "its own"),
    ]);
}

#[test]
#[rustfmt::skip]
fn in_a_subscriber() {
    check(with_carol, &[
        ("{§msidn: +443}", "unknown key `msidn`", "Did you mean `msisdn`?"),
        ("§+443", "expected a mapping", "{msisdn: …}"),
        ("{msisdn: §447700900003}", "no international form", "Start it with +"),
        ("{msisdn: §07700900002}", "bob already has the number", "of her own"),
        ("\n  §msisdn: +443", "where a name belongs", "Indent it further"),
        ("\n    msisdn: +443\n     o-csi§: s", "not valid YAML", "Indent this line"),
        ("\n    §msisdn:+443", "expected a mapping", "space after the colon"),
        ("{§<<: {msisdn: +443}}", "merge keys", "Write the keys out"),
        ("{msisdn: +443, o-csi: §t}", "unknown service `t`", "`s`"),
        ("{msisdn: +443, o-csi: , §OCSI: s}", "given twice", "Keep one"),
        ("{msisdn: +443, §o-csi: {phase: 2}}", "has no trigger", "o-csi: SERVICE"),
        ("{msisdn: +443, o-csi: {§service: s}}", "this level", "inside `collectedInfo`"),
        ("{msisdn: +443, o-csi: {collectedInfo: {service: s, lengths: [1, 2, 3, §4]}}}", "at most 3", "Shorten"),
        ("{msisdn: +443, t-csi: {tBusy: s, active: §maybe}}", "true or false", "true"),
        ("{msisdn: +443, d-csi: {numbers: [§{number: 1}]}}", "`service` is missing", "Add it"),
        ("{msisdn: +443, network: §spain}", "unknown network", "declare this network"),
        ("{msisdn: +443, m-csi: §{service: s, events: GPRS-attach}}", "no event of an m-csi", "mg-csi"),
("{msisdn: +443, barring: [§outgoin]}", "unknown name", "`outgoing`"),
("{msisdn: +443, carrier: §12}", "three octets", "228208"),
("{msisdn: +443, cug: §{groups: [{index: 1, interlock: 01}]}}", "four octets", "00440001"),
    ]);
}

#[test]
#[rustfmt::skip]
fn in_a_step() {
    check(with_step, &[
        ("wait: §5", "has no unit", "5s"),
        ("wait: §5 seconds", "not a duration", "1m30s"),
        ("§wait:5s", "a colon, a space", "`wait: 5s`"),
        ("§alise: answer", "unknown party", "Did you mean `alice`?"),
        ("alice: §anser", "unknown name `anser`", "Did you mean `answer`?"),
        ("alice: §dial bob", "unknown name", "`{dial: bob}`"),
        ("alice: {§dial:bob}", "unknown name", "space after the colon"),
        ("alice: {dial: §bbo}", "or a party", "Did you mean `bob`?"),
        ("alice: §dial", "needs a value", "{dial: …}"),
        ("alice:\n    §dial: bob", "cannot stand beside `alice`", "indent it further"),
        ("alice: {dial: §*123#}", "* starts an alias", "in quotes"),
        ("alice: §{dial: #123}", "bracket", "in quotes"),
        ("alice:\n      keys: 12 §#", "start of a comment", "in quotes"),
        ("alice:\n      keys: §#12", "start of a comment", "in quotes"),
        ("alice: {keys: §“12#”}", "telephone keys", "typographic quotes"),
        ("alice: §{dial: bob\n  - wait: 5s", "bracket is not closed", "Close it"),
        ("alice: answer\n§\t- bob: answer", "a tab indents", "spaces"),
        ("alice: answer\n   §- bob: answer", "not valid YAML", "indentation"),
        ("alice: answer\n  §-bob: answer", "not valid YAML", "space after the hyphen"),
        ("alice: answer\n  §– bob: answer", "not valid YAML", "dash"),
        ("alice: {fail-with: §1 7}", "whole number", "0 to 127"),
        ("alice: §{move: {}}", "where to", "cell: 2"),
        ("alice: {move: {network: §mars}}", "unknown network", "declare"),
("together: [§wait: 1s]", "at the same moment", "of its own"),
        ("alice: {transfer: §2 apples}", "not a volume", "2MB"),
("alice: §{open-pdp: my internet}", "no access point name", "internet"),
        ("s: §{send: []}", "nothing to send", "continue"),
        ("s: {send: [releaseCall: §'{{ args.cause }}']}", "a step has no `args`", "`idp`"),
    ]);
}

#[test]
#[rustfmt::skip]
fn in_a_service() {
    check(with_service, &[
        ("vars: {§free-minutes: 1}", "could not use the name", "free_minutes"),
        ("vars: {§credit:90}", "could not use the name", "free_minutes: 5"),
        ("vars: {§now: 1}", "already in use", "another name"),
        ("vars: {a: 1}\nlocals: {§a: 1}", "already in use", "another name"),
        ("rules: [§{send: continue}]", "no `when`", "initialDP"),
        ("rules: [when: §intialDP]", "unknown operation or event", "Did you mean `initialDP`?"),
        ("rules: [when: §O_Busy]", "unknown operation or event", "`oCalledPartyBusy`"),
        ("rules: [when: §collectedInfo]", "arrives in an initialDP", "eventTypeBCSM: collectedInfo"),
        ("rules: [when: {oAnswer: {§leg: 2}}]", "unknown key", "Did you mean `legID`?"),
        ("rules: [when: {oAnswer: {§legID: }}]", "has no value", "`null`"),
        ("rules: [when: §abort]", "closing of a dialogue", "callInformationReport"),
        ("rules: [when: §attach]", "arrives in an initialDPGPRS", "gPRSEventType"),
    ]);
}

#[test]
#[rustfmt::skip]
fn in_an_expression() {
    check(with_rule, &[
        ("if:§", "expected a condition", "credit > 0"),
        ("if: §[credit > 0]", "expected a condition", "credit > 0"),
        ("if: §credit = 0", "not an expression", "`==`"),
        ("if: §credit && x", "not an expression", "`and`"),
        ("if: §!x", "for a tag", "`not`"),
        ("if: §{{ credit }}", "without quotes", "in quotes"),
        ("if: §'{{ credit }} > 0'", "not an expression", "Leave out the {{ }}"),
        ("if: §credit > 5s", "not an expression", "seconds"),
        ("if: §credt > 0", "unknown variable `credt`", "Did you mean `credit`?"),
        ("if: §serviceKey == 1", "unknown variable", "`args.serviceKey`"),
        ("if: §args['servicekey']", "no field `servicekey`", "Did you mean `serviceKey`?"),
        ("if: §idp.locationInformation.vlr-number", "no field `vlr`", "['vlr-number']"),
        ("if: §codes | lenght", "unknown filter", "Did you mean `length`?"),
        ("if: §credit is od", "unknown test", "Did you mean `odd`?"),
        ("if: §max(credit, 1)", "unknown variable `max`", "| max"),
        ("if: §idp.callingPartyNumber.startswith('+')", "is a method", "startingwith"),
        ("if: §idp.cause == null", "unknown variable `null`", "is undefined"),
        ("if: §idp.cause == none", "can never equal", "is undefined"),
        ("if: §idp.cause == '17'", "can never equal", "without quotes"),
        ("if: §idp.eventTypeBCSM != 'colectedInfo'", "can never equal", "`collectedInfo`"),
        ("if: §idp.calledPartyBCDNumber == 8123", "can never equal", "'8123'"),
        ("if: §idp.calledPartyBCDNumber not in codes", "can never equal", "'8123'"),
        ("if: §idp.callingPartyNumber in ['alice']", "can never equal", "its digits"),
        ("if: §idp.callingPartyNumber == +441", "not an expression", "is text"),
        ("set: {§Credit: 1}", "unknown variable", "Did you mean `credit`?"),
        ("set: {x: 1, §x: 2}", "set twice", "Keep one"),
        ("set: {§x: }", "has no value", "`null`"),
        ("set: {x: §range(1, 2)}", "not an expression", "holds a comma in quotes"),
        ("set: {x: [§hello]}", "unknown variable", "needs quotes"),
    ]);
}

#[test]
#[rustfmt::skip]
fn in_a_message() {
    check(with_rule, &[
        ("send: [§contine]", "unknown operation", "Did you mean `continue`?"),
        ("send: [§RRBE]", "unknown operation", "`requestReportBCSMEvent`"),
        ("send: §continue, end", "unknown operation", "`[continue, end]`"),
        ("send: [end, §continue]", "nothing can follow `end`", "last item"),
        ("send: [continue: §true]", "expected a mapping", "takes no fields"),
        ("send: [§connect]", "`destinationRoutingAddress` is missing", "Add it"),
        ("send: [splitLeg: §2]", "expected a mapping", "{legToBeSplit: …}"),
("send: [furnishChargingInformation: {freeFormatData: §abc}]", "odd number", "two for each"),
        ("send: [releaseCall §{cause: 3}]", "not valid YAML", "A colon"),
        ("send: [releaseCall: {cause: §300}]", "300 is out of range", "0 to 127"),
        ("send: [releaseCall: {cause: §credit}]", "whole number", "\"{{ credit }}\""),
        ("send: [releaseCall: {cause: §{{ x }}}]", "without quotes", "in quotes"),
        ("send: [releaseCall: {cause: §'{{ x'}]", "not closed", "}}"),
        ("send: [releaseCall: {§caus: '{{ x }}'}]", "unknown key", "Did you mean `cause`?"),
        ("send: [connect: {§extensions: 1}]", "not simulated", "Take it out"),
        ("send: [applyCharging: {§timeDurationCharging: {}}]", "only serves the encoding", "in its place"),
        ("send: [requestReportBCSMEvent: {§eventTypeBCSM: oAnswer}]", "this level", "`bcsmEvents`"),
        ("send: [playAnnouncement: {§inbandInfo: 1}]", "serves the encoding", "in its place"),
    ]);
}

/// Each of these would otherwise be an expectation that cannot fail.
#[test]
#[rustfmt::skip]
fn in_an_expectation() {
    check(with_expectation, &[
        ("§nevr: connect", "unknown key", "Did you mean `never`?"),
        ("§count: connect", "not one whole expectation", "times"),
        ("§in-order: []", "not one whole expectation", "in-order"),
        ("§vars: {}", "not one whole expectation", "vars"),
        ("vars: {§s: {}}", "nothing is expected", "credit: 0"),
        ("vars: {s: {§credt: 0}}", "no `credt`", "Did you mean `credit`?"),
        ("never: §conect", "unknown flow", "Did you mean `connect`?"),
        ("never: §oAnswer", "unknown flow", "{eventReportBCSM: {eventTypeBCSM: oAnswer}}"),
        ("never: §o-smsFailure", "unknown flow", "{eventReportSMS: {eventTypeSMS: o-smsFailure}}"),
        ("never: §sms-CollectedInfo", "unknown flow", "{initialDPSMS: {eventTypeSMS: sms-Coll"),
        ("never: §detached", "unknown flow", "{eventReportGPRS: {gPRSEventType: detached}}"),
        ("never: §{}", "empty", "Name a flow"),
        ("never: §[connect, end]", "one matcher", "of its own"),
        ("never: {party: §bbo}", "unknown party", "Did you mean `bob`?"),
        ("never: {from: §msc-alise}", "unknown node", "Did you mean `msc-alice`?"),
        ("never: {state: §talkin}", "unknown name", "Did you mean `talking`?"),
        ("never: {point: §O_Nul}", "unknown name", "Did you mean `O_Null`?"),
        ("never: {at: §5}", "has no unit", "5s"),
        ("never: {§to: }", "has no value", "`null`"),
        ("never: {initialDP: {§servceKey: 1}}", "unknown key", "Did you mean `serviceKey`?"),
        ("never: {args: {§servceKey: 1}}", "unknown key", "Did you mean `serviceKey`?"),
        ("never: {initialDP: {}, §connect: {}}", "already has `name`", "of its own"),
        ("never: {initialDP: {}, §args: {}}", "already has `args`", "of its own"),
        ("never: {party: alice, §from: scf}", "a flow record, and the rest a party", "one record"),
        ("never: {kind: flow, §state: idle}", "a party record, and the rest a flow", "one record"),
        ("never: §{name: connect, protocol: MAP}", "connect is CAP", "Leave `protocol` out"),
        ("never: §{machine: T-BCSM, point: O_Null}", "has no O_Null", "Leave `machine` out"),
        ("never: {hears: §music}", "unknown name", "ringback"),
    ]);
}
