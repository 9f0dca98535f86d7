//! Lists that grow while older copies of the state still hold them.

use std::{ops::Index, rc::Rc};

const CHUNK: usize = 256;

/// A list whose clones share what they have in common. Changing one copies a single chunk.
pub struct Log<T> {
    chunks: Rc<Vec<Rc<Vec<T>>>>,
    length: usize,
}

impl<T> Log<T> {
    pub fn len(&self) -> usize {
        self.length
    }

    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.chunks.get(index / CHUNK)?.get(index % CHUNK)
    }

    pub fn last(&self) -> Option<&T> {
        self.get(self.length.checked_sub(1)?)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> + ExactSizeIterator + Clone {
        self.between(0, self.length)
    }

    pub fn between(
        &self,
        start: usize,
        end: usize,
    ) -> impl DoubleEndedIterator<Item = &T> + ExactSizeIterator + Clone {
        (start..end.min(self.length)).map(|index| &self[index])
    }

    /// As for a slice.
    pub fn partition_point(&self, is_before: impl Fn(&T) -> bool) -> usize {
        let whole = self.chunks.partition_point(|chunk| chunk.last().is_some_and(&is_before));
        self.chunks
            .get(whole)
            .map_or(self.length, |it| whole * CHUNK + it.partition_point(is_before))
    }
}

impl<T: Clone> Log<T> {
    pub(super) fn push(&mut self, item: T) {
        let chunks = Rc::make_mut(&mut self.chunks);
        match chunks.get_mut(self.length / CHUNK) {
            Some(chunk) => Rc::make_mut(chunk).push(item),
            None => chunks.push(Rc::new(vec![item])),
        }
        self.length += 1;
    }

    pub(super) fn truncate(&mut self, length: usize) {
        if length < self.length {
            let chunks = Rc::make_mut(&mut self.chunks);
            chunks.truncate(length.div_ceil(CHUNK));
            if let Some(chunk) = chunks.get_mut(length / CHUNK) {
                Rc::make_mut(chunk).truncate(length % CHUNK);
            }
            self.length = length;
        }
    }

    fn at_mut(&mut self, index: usize) -> &mut T {
        &mut Rc::make_mut(&mut Rc::make_mut(&mut self.chunks)[index / CHUNK])[index % CHUNK]
    }
}

/// A log in the order of its keys is a map. It is quick as long as new keys are among the highest.
impl<K: Copy + Ord, V: Clone> Log<(K, V)> {
    pub(super) fn find(&self, key: K) -> Option<&V> {
        self.get(self.partition_point(|it| it.0 < key)).filter(|it| it.0 == key).map(|it| &it.1)
    }

    pub(super) fn entry(&mut self, key: K, new: impl FnOnce() -> V) -> &mut V {
        let place = self.partition_point(|it| it.0 < key);
        if self.get(place).is_none_or(|it| it.0 != key) {
            let later: Vec<_> = self.between(place, self.length).cloned().collect();
            self.truncate(place);
            self.push((key, new()));
            self.extend(later);
        }
        &mut self.at_mut(place).1
    }
}

impl<T> Index<usize> for Log<T> {
    type Output = T;

    fn index(&self, index: usize) -> &T {
        &self.chunks[index / CHUNK][index % CHUNK]
    }
}

impl<T> Clone for Log<T> {
    fn clone(&self) -> Self {
        Self { chunks: self.chunks.clone(), length: self.length }
    }
}

impl<T> Default for Log<T> {
    fn default() -> Self {
        Self { chunks: Rc::default(), length: 0 }
    }
}

impl<T: Clone> Extend<T> for Log<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        items.into_iter().for_each(|item| self.push(item));
    }
}

impl<T: Clone> FromIterator<T> for Log<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut log = Self::default();
        log.extend(items);
        log
    }
}
