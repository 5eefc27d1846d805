//! Chooses how `make!` gives a value to a field.
//!
//! The ways overlap, so one trait cannot have them all. Each is the method `set` of one step of a
//! [`Setter`], and each step dereferences to the next. The compiler takes the first method whose
//! bounds can hold. The last steps are there for their warning or error.

use std::{marker::PhantomData, ops::Deref};

use super::{
    draft::Field,
    fits::{AnyList, ExactNumber, Fits, Float, FromItems, Numeric},
};
use crate::Violation;

/// Gives a value of type `V` to a `Field<T, L>`.
#[derive(Debug)]
pub struct Setter<T, L, V, const STEP: u8>(PhantomData<(T, L, V)>);

impl<T, L> Field<T, L> {
    /// The first step for this field and a value.
    pub fn setter<V>(&self, _: &V) -> Setter<T, L, V, 0> {
        Setter(PhantomData)
    }
}

macro_rules! steps {
    ($($step:literal => $next:literal),*) => {$(
        impl<T, L, V> Deref for Setter<T, L, V, $step> {
            type Target = Setter<T, L, V, $next>;

            fn deref(&self) -> &Self::Target {
                &Setter(PhantomData)
            }
        }
    )*};
}

steps!(0 => 1, 1 => 2, 2 => 3, 3 => 4, 4 => 5, 5 => 6, 6 => 7, 7 => 8, 8 => 9, 9 => 10);

impl<T, L, V: Fits<T, L>> Setter<T, L, V, 0> {
    /// Takes the value as a whole.
    pub fn set(&self, field: &mut Field<T, L>, value: V) {
        field.give(value.fit());
    }
}

impl<T: FromItems<V, L>, L, V> Setter<Option<T>, L, V, 1> {
    /// Takes the items of an optional field. For one that may also be null, `None` is null, as it is
    /// in the first step.
    pub fn set(&self, field: &mut Field<Option<T>, L>, value: V) {
        field.give(T::from_items(value).map(Some));
    }
}

impl<T: FromItems<V, L>, L, V> Setter<T, L, V, 2> {
    /// Takes the items of a list, or the value of an `Option`.
    pub fn set(&self, field: &mut Field<T, L>, value: V) {
        field.give(T::from_items(value));
    }
}

impl<T: FromItems<V, L>, L, V> Setter<Option<T>, L, Option<V>, 3> {
    /// Takes the items of a list that may be absent.
    pub fn set(&self, field: &mut Field<Option<T>, L>, value: Option<V>) {
        field.give(value.map(T::from_items).transpose());
    }
}

impl<T: FromItems<V, L>, L, V> Setter<Option<Option<T>>, L, V, 4> {
    /// Takes the items of an optional list that may also be null.
    pub fn set(&self, field: &mut Field<Option<Option<T>>, L>, value: V) {
        field.give(T::from_items(value).map(|items| Some(Some(items))));
    }
}

impl<T, L, V: ToOwned<Owned: Fits<T, L>> + ?Sized> Setter<T, L, &V, 5> {
    /// Takes a copy of a borrowed value or a slice.
    pub fn set(&self, field: &mut Field<T, L>, value: &V) {
        field.give(value.to_owned().fit());
    }
}

impl<T: FromItems<V::Owned, L>, L, V: ToOwned + ?Sized> Setter<T, L, &V, 6> {
    /// Takes the items of such a copy.
    pub fn set(&self, field: &mut Field<T, L>, value: &V) {
        field.give(T::from_items(value.to_owned()));
    }
}

impl<T, L, V: Fits<T, L>> Setter<T, L, Result<V, Violation>, 7> {
    /// Takes the result of an inner `make!`. Its error becomes that of the outer one.
    pub fn set(&self, field: &mut Field<T, L>, value: Result<V, Violation>) {
        field.give(value.and_then(V::fit));
    }
}

impl<T, L, V: Fits<T, AnyList>> Setter<T, L, V, 8> {
    /// Takes a code that is not of the field's list. That is no error, as earlier releases allow it.
    #[deprecated(
        note = "this code is of another list than its field; if it is meant, give `.as_str()`"
    )]
    pub fn set(&self, field: &mut Field<T, L>, value: V) {
        field.give(value.fit());
    }
}

impl<T: Numeric, L, V: Float> Setter<T, L, V, 9> {
    /// Refuses a float, with the message of [`ExactNumber`].
    pub fn set(&self, _: &mut Field<T, L>, _: impl ExactNumber) {}
}

impl<T, L, V> Setter<T, L, V, 10> {
    /// Refuses any other value, with the compiler's own error for mismatched types.
    pub fn set(&self, field: &mut Field<T, L>, value: T) {
        field.give(Ok(value));
    }
}
