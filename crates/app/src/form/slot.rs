use std::rc::Rc;

use caravan_model::same_name;
use serde_json::{Value, json};
use yew::prelude::*;

use crate::{
    state::Mistake,
    widgets::text::{capitalised, with_code},
};

/// A place in the scenario: what is written there, how to change that, and what is wrong with it.
#[derive(Clone)]
pub struct Slot {
    pub value: Rc<Value>,
    /// Null removes the key or the item.
    pub set: Callback<Value>,
    /// Its path starts here.
    mistake: Option<Mistake>,
    /// The field that the value stands for, if it is written in its short form.
    short: Option<String>,
}

impl Slot {
    /// `mistake` is kept if it lies under `path`.
    pub fn new(
        value: Value,
        set: Callback<Value>,
        mistake: Option<&Mistake>,
        path: &[&str],
    ) -> Self {
        let mistake = path.iter().fold(mistake.cloned(), |mistake, key| inside(&mistake, key));
        Self { value: value.into(), set, mistake, short: None }
    }

    pub fn sets(&self, value: Value) -> Callback<()> {
        self.set.reform(move |()| value.clone())
    }

    pub fn text(&self) -> &str {
        self.value.as_str().unwrap_or("")
    }

    pub fn keys(&self) -> impl Iterator<Item = &String> {
        self.value.as_object().into_iter().flat_map(|map| map.keys())
    }

    pub fn has(&self, key: &str) -> bool {
        self.keys().any(|it| same_name(it, key))
    }

    /// An object whose lone value stands for the field `shorthand`, as a mapping. It is written
    /// short again whenever it can be.
    pub fn spelt_out(&self, shorthand: Option<&str>) -> Self {
        let Some(field) = shorthand.map(String::from) else { return self.clone() };
        let short = self.value.is_string().then(|| field.clone());
        let value =
            if short.is_some() { json!({&field: *self.value}).into() } else { self.value.clone() };
        let was_short = short.is_some();
        let set = self.set.reform(move |value: Value| match value.as_object() {
            Some(map) if was_short && map.len() == 1 && value[&field].is_string() => {
                value[&field].clone()
            }
            _ => value,
        });
        Self { value, set, mistake: self.mistake.clone(), short }
    }

    pub fn key(&self, key: &str) -> Self {
        let spelt =
            self.keys().find(|it| *it == key).or_else(|| self.keys().find(|it| same_name(it, key)));
        let key = spelt.map_or(key, |it| it).to_owned();
        let is_short = self.short.as_ref() == Some(&key);
        let mistake = if is_short { self.mistake.clone() } else { inside(&self.mistake, &key) };
        let (parent, value) = (self.value.clone(), self.value[&key].clone().into());
        let set = self.set.reform(move |value: Value| {
            let mut map = parent.as_object().cloned().unwrap_or_default();
            match value {
                Value::Null => map.shift_remove(&key),
                value => map.insert(key.clone(), value),
            };
            map.into()
        });
        Self { value, set, mistake, short: None }
    }

    /// `name` or `name: value`, as the name and the place of the value.
    pub fn named(&self) -> (String, Self) {
        let name = self.keys().next().map_or(self.text(), |it| it).to_owned();
        let (mut inner, bare) = (self.key(&name), name.clone());
        if self.value.is_string() {
            inner.mistake = self.mistake.clone();
        }
        inner.set = self.set.reform(move |value: Value| {
            let is_empty = value.is_null() || value.as_object().is_some_and(|it| it.is_empty());
            if is_empty { bare.as_str().into() } else { json!({&bare: value}) }
        });
        (name, inner)
    }

    /// A lone value is a list of one.
    pub fn list(&self) -> Vec<Value> {
        match &*self.value {
            Value::Null => Vec::new(),
            Value::Array(items) => items.clone(),
            only => vec![only.clone()],
        }
    }

    /// A handler that changes the list.
    pub fn changes<T: 'static>(
        &self,
        change: impl Fn(&mut Vec<Value>, T) + 'static,
    ) -> Callback<T> {
        let list = self.clone();
        self.set.reform(move |input| {
            let mut items = list.list();
            change(&mut items, input);
            items.into()
        })
    }

    pub fn appends(&self, value: Value) -> Callback<()> {
        self.changes(move |items, ()| items.push(value.clone()))
    }

    /// Exchanges an item with the one before it.
    pub fn raises(&self, index: usize) -> Callback<()> {
        self.changes(move |items, ()| {
            if (1..items.len()).contains(&index) {
                items.swap(index - 1, index);
            }
        })
    }

    pub fn items(&self) -> Vec<Self> {
        let item = |(index, value): (usize, Value)| Self {
            value: value.into(),
            set: self.changes(move |items, value: Value| {
                items.splice(index..=index, Some(value).filter(|it| !it.is_null()));
            }),
            mistake: match self.value.is_array() {
                true => inside(&self.mistake, &index.to_string()),
                false => self.mistake.clone(),
            },
            short: None,
        };
        self.list().into_iter().enumerate().map(item).collect()
    }

    pub fn is_wrong(&self) -> bool {
        self.mistake.is_some()
    }

    /// What is wrong with this value itself, or with `deep` also with anything inside it.
    pub fn mistake(&self, deep: bool) -> Html {
        let is_here = |it: &&Mistake| deep || (it.path.is_empty() && self.short.is_none());
        let Some(Mistake { diagnostic, .. }) = self.mistake.as_ref().filter(is_here) else {
            return html! {};
        };
        let words = format!("{}. {}", capitalised(&diagnostic.message), diagnostic.help);
        html! { <p class="mistake" role="alert">{ with_code(&words) }</p> }
    }
}

fn inside(mistake: &Option<Mistake>, key: &str) -> Option<Mistake> {
    let mistake = mistake.as_ref()?;
    let (first, rest) = mistake.path.split_first()?;
    same_name(first, key)
        .then(|| Mistake { path: rest.into(), diagnostic: mistake.diagnostic.clone() })
}
