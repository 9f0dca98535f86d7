//! The options that choose a diagram, which `run` and `import` share.

use caravan_diagram::{
    bcsm::BcsmScene,
    export::{self, Document, Format},
    ladder::{self, Family, Filter},
};
use caravan_model::{
    CallId, Duration, Name,
    record::{Body, Record},
    same_name,
};
use clap::{Args, ValueEnum};

/// The height over the width of what can be printed on A4.
const A4: f32 = 1.4;

#[derive(Args)]
#[group(id = "drawing")]
#[command(next_help_heading = "Diagrams")]
pub struct Options {
    /// What to draw [default: ladder]
    #[arg(long, value_enum, ignore_case = true)]
    diagram: Option<Diagram>,
    /// Draw the state model with this number [default: the last that CAMEL touched]
    #[arg(long, value_name = "N", conflicts_with_all = ["diagram", "hide", "hide_node", "states"])]
    bcsm: Option<u32>,
    /// List the state models with their numbers
    #[arg(long, conflicts_with_all = ["diagram", "bcsm", "format"])]
    list_bcsms: bool,
    /// Stop at this time, such as 1m30s
    #[arg(long, value_name = "DURATION", value_parser = moment)]
    at: Option<Duration>,
    /// Stop after the record with this index, from 0
    #[arg(long, value_name = "N", conflicts_with = "at")]
    at_record: Option<usize>,
    /// How much signalling the ladder shows [default: call, or everything for a capture]
    #[arg(long, value_enum, ignore_case = true)]
    detail: Option<Detail>,
    /// Leave these protocols out
    #[arg(
        long,
        value_enum,
        value_name = "PROTOCOL,...",
        value_delimiter = ',',
        ignore_case = true
    )]
    hide: Vec<Protocol>,
    /// Leave these nodes out
    #[arg(long, value_name = "NODE,...", value_delimiter = ',')]
    hide_node: Vec<String>,
    /// Only this call, counted from 1
    #[arg(long, value_name = "N")]
    call: Option<u32>,
    /// Give each DP and state that is entered a row
    #[arg(long)]
    states: bool,
    /// The colours of an SVG [default: auto]
    #[arg(long, value_enum, ignore_case = true)]
    theme: Option<Theme>,
    /// Split an SVG ladder into A4 pages, and give this one
    #[arg(long, value_name = "N", conflicts_with = "bcsm")]
    page: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Diagram {
    /// The information flows
    Ladder,
    /// A state model, with the path taken and the armed DPs
    Bcsm,
}

#[derive(Clone, Copy, ValueEnum)]
enum Detail {
    /// CAP and the gsmSCF's MAP
    Camel,
    /// All but acknowledgements, paging and MSC-VLR flows
    Call,
    /// Every flow
    Everything,
}

#[derive(Clone, Copy, ValueEnum)]
enum Protocol {
    Cap,
    Map,
    Isup,
    Access,
}

#[derive(Clone, Copy, ValueEnum)]
enum Theme {
    /// As the viewer prefers
    Auto,
    Light,
    Dark,
}

fn moment(text: &str) -> Result<Duration, &'static str> {
    text.parse().map_err(|_| "give a duration with its unit, such as 30s")
}

impl Options {
    /// Whether any is given but `--detail`. If none is, text and JSON are the whole trace.
    pub fn are_given(&self) -> bool {
        let numbers = [self.bcsm, self.call].iter().any(Option::is_some)
            || [self.at_record, self.page].iter().any(Option::is_some);
        let lists = !self.hide.is_empty() || !self.hide_node.is_empty();
        let choices = self.diagram.is_some() || self.theme.is_some() || self.at.is_some();
        numbers || lists || choices || self.list_bcsms || self.states
    }

    pub fn detail(&self) -> Option<ladder::Detail> {
        self.detail.map(|detail| match detail {
            Detail::Camel => ladder::Detail::Camel,
            Detail::Call => ladder::Detail::Call,
            Detail::Everything => ladder::Detail::Everything,
        })
    }

    /// `usual` is the detail if none is given.
    pub fn draw(
        &self,
        whole: Document,
        usual: ladder::Detail,
        format: Format,
    ) -> Result<String, String> {
        let theme = match self.theme {
            None | Some(Theme::Auto) => export::Theme::Auto,
            Some(Theme::Light) => export::Theme::Light,
            Some(Theme::Dark) => export::Theme::Dark,
        };
        let filter = self.filter(&whole, usual)?;
        // Nothing is known of what would happen after the end.
        let end = whole.now.or(whole.records.last().map(|it| it.at));
        let now = self.at.map_or(end, |at| end.min(Some(at))).filter(|_| self.at_record.is_none());
        let document = Document { records: self.so_far(whole.records)?, now, theme, ..whole };
        let is_bcsm = self.bcsm.is_some() || self.diagram == Some(Diagram::Bcsm);
        match self.page {
            Some(_) if is_bcsm || format != Format::Svg => {
                Err("--page is for a ladder with --format svg.".into())
            }
            Some(page) => {
                let pages = document.ladder_pages(&filter, A4);
                let found = page.checked_sub(1).and_then(|it| pages.get(it)).cloned();
                found.ok_or(format!("there is no page {page}. The pages are 1 to {}.", pages.len()))
            }
            None if self.list_bcsms => Ok(list(&document, &self.bcsms(&document))),
            None if is_bcsm => Ok(document.bcsm(&self.choose(&document)?, format)),
            None => Ok(document.ladder(&filter, format)),
        }
    }

    fn so_far<'a>(&self, records: &'a [Record]) -> Result<&'a [Record], String> {
        match (self.at, self.at_record) {
            (Some(at), _) => Ok(records.split_at(records.partition_point(|it| it.at <= at)).0),
            (_, Some(last)) if last >= records.len() => Err(format!(
                "there is no record {last}. The trace has {}, counted from 0.",
                records.len()
            )),
            (_, Some(last)) => Ok(records.split_at(last + 1).0),
            _ => Ok(records),
        }
    }

    fn filter(&self, document: &Document, usual: ladder::Detail) -> Result<Filter, String> {
        let call = self.call.map(CallId);
        if let Some(call) = call.filter(|_| document.records.iter().all(|it| it.call != call)) {
            return Err(format!("there is no call {call}. --list-bcsms shows the calls."));
        }
        let hidden_families = self.hide.iter().map(|protocol| match protocol {
            Protocol::Cap => Family::Cap,
            Protocol::Map => Family::Map,
            Protocol::Isup => Family::Isup,
            Protocol::Access => Family::Access,
        });
        Ok(Filter {
            detail: self.detail().unwrap_or(usual),
            hidden_families: hidden_families.collect(),
            hidden_nodes: self
                .hide_node
                .iter()
                .map(|it| node(document, it))
                .collect::<Result<_, _>>()?,
            call,
            states: self.states,
        })
    }

    fn bcsms<'a>(&self, document: &Document<'a>) -> Vec<BcsmScene<'a>> {
        let mut scenes = document.bcsms();
        scenes
            .retain(|it| self.call.is_none_or(|call| call_of(document, it) == Some(CallId(call))));
        scenes
    }

    fn choose<'a>(&self, document: &Document<'a>) -> Result<BcsmScene<'a>, String> {
        let mut scenes = self.bcsms(document).into_iter();
        match self.bcsm {
            Some(number) => scenes.find(|it| it.latest.bcsm.0 == number).ok_or(format!(
                "there is no state model {number} at this moment. --list-bcsms shows those there are."
            )),
            None => scenes
                .max_by_key(|it| (it.has_csi, it.last_change))
                .ok_or("no state model has begun at this moment.".into()),
        }
    }
}

fn node(document: &Document, wanted: &str) -> Result<Name, String> {
    let declared = document.network.nodes().map(|it| it.0);
    let flows = document.records.iter().filter_map(|record| match &record.body {
        Body::Flow(flow) => Some([flow.from.clone(), flow.to.clone()]),
        _ => None,
    });
    let found = declared.chain(flows.flatten()).find(|name| same_name(name, wanted));
    found.ok_or_else(|| {
        format!("there is no node `{}`. Name one that heads a column.", wanted.escape_debug())
    })
}

fn call_of(document: &Document, scene: &BcsmScene) -> Option<CallId> {
    document.records.get(scene.last_change)?.call
}

fn list(document: &Document, scenes: &[BcsmScene]) -> String {
    let lines = scenes.iter().map(|scene| {
        let call = call_of(document, scene).map(|it| format!(", call {it}")).unwrap_or_default();
        let point = scene.path.last().map(|it| format!(": {}", it.1.name())).unwrap_or_default();
        format!("{}. {}{call}{point}\n", scene.latest.bcsm, scene.whereabouts())
    });
    lines.collect()
}
