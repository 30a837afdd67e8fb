//! Typed indices, so that a word's cannot be taken for a phrase's.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut, Index, IndexMut, Range};

pub trait Id: Copy + Ord {
    fn new(index: usize) -> Self;
    /// From 0.
    fn index(self) -> usize;
}

/// Declares an [`Id`]. Adding a number to it steps over so many items.
macro_rules! id {
    ($(#[$meta:meta])* $name:ident) => {
        $(#[$meta])*
        #[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(usize);

        impl $name {
            pub const FIRST: $name = $name(0);

            pub fn previous(self) -> Option<$name> {
                self.0.checked_sub(1).map($name)
            }

            /// So many items back, or the first.
            pub fn back(self, steps: usize) -> $name {
                $name(self.0.saturating_sub(steps))
            }

            pub fn distance(self, other: $name) -> usize {
                self.0.abs_diff(other.0)
            }

            /// All the earlier ones, the nearest first.
            pub fn preceding(self) -> impl Iterator<Item = $name> + Clone {
                (0..self.0).rev().map($name)
            }
        }

        impl $crate::sentence::Id for $name {
            fn new(index: usize) -> $name {
                $name(index)
            }

            fn index(self) -> usize {
                self.0
            }
        }

        impl std::ops::Add<usize> for $name {
            type Output = $name;

            fn add(self, steps: usize) -> $name {
                $name(self.0 + steps)
            }
        }

        impl std::ops::Sub<usize> for $name {
            type Output = $name;

            fn sub(self, steps: usize) -> $name {
                $name(self.0 - steps)
            }
        }
    };
}
pub(crate) use id;

id! {
    /// A word's place in its sentence.
    WordId
}

impl WordId {
    /// As files and messages give it: from 1.
    pub fn number(self) -> usize {
        self.0 + 1
    }

    pub fn from_number(number: usize) -> Option<WordId> {
        number.checked_sub(1).map(WordId)
    }
}

impl std::fmt::Display for WordId {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.number().fmt(f)
    }
}

impl serde::Serialize for WordId {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.number().serialize(serializer)
    }
}

/// What a range of plain numbers can do, and one of ids cannot by itself.
pub trait IdRange<I: Id> {
    fn ids(&self) -> impl DoubleEndedIterator<Item = I> + ExactSizeIterator + Clone + use<I, Self>;
    fn len(&self) -> usize;
}

impl<I: Id> IdRange<I> for Range<I> {
    fn ids(&self) -> impl DoubleEndedIterator<Item = I> + ExactSizeIterator + Clone + use<I> {
        (self.start.index()..self.end.index()).map(I::new)
    }

    fn len(&self) -> usize {
        self.ids().len()
    }
}

/// A list with an item for each id. It is indexed by ids alone.
#[derive(Debug, Clone, PartialEq)]
pub struct IdVec<I, T>(Vec<T>, PhantomData<I>);

impl<I: Id, T> IdVec<I, T> {
    pub fn get(&self, id: I) -> Option<&T> {
        self.0.get(id.index())
    }

    pub fn get_mut(&mut self, id: I) -> Option<&mut T> {
        self.0.get_mut(id.index())
    }

    /// The id after the last.
    pub fn end(&self) -> I {
        I::new(self.0.len())
    }

    pub fn all(&self) -> Range<I> {
        I::new(0)..self.end()
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = I> + ExactSizeIterator + Clone + use<I, T> {
        self.all().ids()
    }

    pub fn entries(&self) -> impl DoubleEndedIterator<Item = (I, &T)> + Clone {
        self.ids().zip(&self.0)
    }

    pub fn position(&self, test: impl FnMut(&T) -> bool) -> Option<I> {
        self.0.iter().position(test).map(I::new)
    }
}

impl<I, T> Default for IdVec<I, T> {
    fn default() -> Self {
        Vec::new().into()
    }
}

impl<I, T> From<Vec<T>> for IdVec<I, T> {
    fn from(items: Vec<T>) -> Self {
        IdVec(items, PhantomData)
    }
}

impl<I, T> FromIterator<T> for IdVec<I, T> {
    fn from_iter<A: IntoIterator<Item = T>>(items: A) -> Self {
        Vec::from_iter(items).into()
    }
}

impl<I, T> Deref for IdVec<I, T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<I, T> DerefMut for IdVec<I, T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

impl<I: Id, T> Index<I> for IdVec<I, T> {
    type Output = T;

    fn index(&self, id: I) -> &T {
        &self.0[id.index()]
    }
}

impl<I: Id, T> IndexMut<I> for IdVec<I, T> {
    fn index_mut(&mut self, id: I) -> &mut T {
        &mut self.0[id.index()]
    }
}

impl<I: Id, T> Index<Range<I>> for IdVec<I, T> {
    type Output = [T];

    fn index(&self, ids: Range<I>) -> &[T] {
        &self.0[ids.start.index()..ids.end.index()]
    }
}

impl<I: Id, T> IndexMut<Range<I>> for IdVec<I, T> {
    fn index_mut(&mut self, ids: Range<I>) -> &mut [T] {
        &mut self.0[ids.start.index()..ids.end.index()]
    }
}
