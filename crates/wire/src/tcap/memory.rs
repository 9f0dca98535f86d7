//! What a reader of components carries from one to the next.

use std::rc::Rc;

use foldhash::HashMap;

use super::User;
use crate::part::Arguments;

/// The operation codes that each side has invoked, by invoke id. Answers carry only the id.
#[derive(Default)]
pub struct Invocations(Vec<(usize, i8, i64)>);

impl Invocations {
    pub fn add(&mut self, side: usize, id: i8, code: i64) {
        self.0.retain(|it| (it.0, it.1) != (side, id));
        self.0.push((side, id, code));
    }

    pub fn get(&self, side: usize, id: i8) -> Option<i64> {
        self.0.iter().find(|it| (it.0, it.1) == (side, id)).map(|it| it.2)
    }
}

/// Sound arguments that have been decoded before. A service arms the same events in every call,
/// and a switch reports them in the same octets, so this spares an import a third of its work.
#[derive(Default)]
pub struct Familiar {
    by_octets: HashMap<Vec<u8>, (User, i64, Rc<Arguments>)>,
}

impl Familiar {
    const MOST: usize = 1024;
    const LONGEST: usize = 255;

    pub fn get(&self, user: User, code: i64, octets: &[u8]) -> Option<Rc<Arguments>> {
        let (known_user, known_code, arguments) = self.by_octets.get(octets)?;
        ((*known_user, *known_code) == (user, code)).then(|| arguments.clone())
    }

    pub fn add(&mut self, user: User, code: i64, octets: &[u8], arguments: &Rc<Arguments>) {
        if self.by_octets.len() >= Self::MOST {
            self.by_octets.clear();
        }
        if octets.len() <= Self::LONGEST {
            self.by_octets.insert(octets.into(), (user, code, arguments.clone()));
        }
    }
}
