//! The ladder and the state models as files for other tools.
//!
//! Titles, names and notes may come from a stranger, so each format has one function through which
//! all text passes.

mod ink;
mod json;
mod mermaid;
mod plantuml;
mod prose;
mod rungs;
mod standing;
mod svg;
mod text;

use caravan_model::{Duration, network::Network, record::Record};

use self::{rungs::Rungs, standing::Standing};
use crate::{bcsm::BcsmScene, ladder::Filter};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Svg,
    Mermaid,
    PlantUml,
    Text,
    Json,
}

impl Format {
    pub const ALL: [Self; 5] = [Self::Svg, Self::Mermaid, Self::PlantUml, Self::Text, Self::Json];

    pub fn name(self) -> &'static str {
        match self {
            Self::Svg => "SVG",
            Self::Mermaid => "Mermaid",
            Self::PlantUml => "PlantUML",
            Self::Text => "Text",
            Self::Json => "JSON",
        }
    }

    /// Without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Mermaid => "mmd",
            Self::PlantUml => "puml",
            Self::Text => "txt",
            Self::Json => "json",
        }
    }
}

/// The colours of an SVG.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    /// Light, unless the viewer prefers dark. Only this one needs a `<style>` element.
    #[default]
    Auto,
    Light,
    Dark,
}

/// A run or a captured dialogue, and what is said about it.
#[derive(Clone, Copy)]
pub struct Document<'a> {
    pub title: Option<&'a str>,
    pub description: Option<&'a str>,
    pub network: &'a Network,
    /// From the start of the trace to the moment that is shown.
    pub records: &'a [Record],
    /// That moment, if it is later than the last record.
    pub now: Option<Duration>,
    /// Each with the index of its record. One whose record has no row is left out.
    pub notes: &'a [(usize, String)],
    pub theme: Theme,
}

impl Document<'_> {
    pub fn ladder(&self, filter: &Filter, format: Format) -> String {
        let rungs = Rungs::new(self, filter);
        match format {
            Format::Svg => svg::ladder(self, &rungs, None).concat(),
            Format::Mermaid => mermaid::ladder(self, &rungs),
            Format::PlantUml => plantuml::ladder(self, &rungs),
            Format::Text => text::ladder(self, &rungs, filter),
            Format::Json => json::ladder(self, &rungs),
        }
    }

    /// The ladder as SVG pages that each have the column heads. `aspect` is a page's height over
    /// its width: 1.4 fills A4 within its margins. A page is taller only if one row is.
    pub fn ladder_pages(&self, filter: &Filter, aspect: f32) -> Vec<String> {
        svg::ladder(self, &Rungs::new(self, filter), Some(aspect))
    }

    /// A state model from [`Self::bcsms`].
    pub fn bcsm(&self, scene: &BcsmScene, format: Format) -> String {
        let standing = Standing::new(self, scene);
        match format {
            Format::Svg => svg::bcsm(self, &standing),
            Format::Mermaid => mermaid::bcsm(self, &standing),
            Format::PlantUml => plantuml::bcsm(self, &standing),
            Format::Text => text::bcsm(self, &standing),
            Format::Json => json::bcsm(self, &standing),
        }
    }
}
