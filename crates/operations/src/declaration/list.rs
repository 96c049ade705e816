//! Nested lists of parameters or results, so that one operation can extend another's list.

use std::fmt::Debug;
use std::panic::RefUnwindSafe;

/// A list in which each entry is one item, an array or a slice of items, or another list.
pub(crate) type List<T> = &'static [&'static dyn Entry<T>];

/// An entry of a [`List`]. The trait bounds keep an `Operation` usable in `catch_unwind`.
pub(crate) trait Entry<T: 'static>: Debug + Sync + RefUnwindSafe {
    fn append_to(&'static self, items: &mut Vec<&'static T>);
}

/// The list's items, in order.
pub(crate) fn flatten<T>(list: List<T>) -> Vec<&'static T> {
    let mut items = Vec::new();
    for &entry in list {
        entry.append_to(&mut items);
    }
    items
}

impl<T: Debug + Sync + RefUnwindSafe + 'static> Entry<T> for T {
    fn append_to(&'static self, items: &mut Vec<&'static T>) {
        items.push(self);
    }
}

impl<T: Debug + Sync + RefUnwindSafe, const N: usize> Entry<T> for [&'static T; N] {
    fn append_to(&'static self, items: &mut Vec<&'static T>) {
        items.extend(self);
    }
}

impl<T: Debug + Sync + RefUnwindSafe> Entry<T> for &'static [&'static T] {
    fn append_to(&'static self, items: &mut Vec<&'static T>) {
        items.extend(*self);
    }
}

impl<T> Entry<T> for List<T> {
    fn append_to(&'static self, items: &mut Vec<&'static T>) {
        items.extend(flatten(self));
    }
}
