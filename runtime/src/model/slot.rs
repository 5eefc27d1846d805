//! Typed ids. `S` is the scope that one is reached from: the invoice, or an occurrence of the
//! nearest repeated group. So the id of a line's term cannot be used on an allowance, nor that of an
//! amount for a date.

use super::Id;

/// A term, or a part of one, whose values are of type `T`.
#[derive(Debug)]
pub struct Slot<S, T> {
    /// Which it is.
    pub id: Id,
    /// Its value.
    pub get: fn(&S) -> Option<&T>,
    /// Sets its value. A part of a term that is absent cannot be set, and comes back.
    pub set: fn(&mut S, T) -> Option<T>,
}

/// A repeated group or term, whose occurrences are of type `T`.
#[derive(Debug)]
pub struct Many<S, T> {
    /// Which it is.
    pub id: Id,
    /// Its occurrences.
    pub get: fn(&S) -> &[T],
    /// Its list, within groups that are made if they are absent.
    pub list: fn(&mut S) -> &mut Vec<T>,
}

/// A group that occurs at most once.
#[derive(Debug)]
pub struct Group<S> {
    /// Which it is.
    pub id: Id,
    /// Whether it is there.
    pub has: fn(&S) -> bool,
    /// Makes it, if it is absent.
    pub make: fn(&mut S),
}

macro_rules! typed_ids {
    ($($name:ident<$($parameter:ident),*>),*) => {$(
        impl<$($parameter),*> Clone for $name<$($parameter),*> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter),*> Copy for $name<$($parameter),*> {}

        impl<$($parameter),*> From<$name<$($parameter),*>> for Id {
            fn from(typed: $name<$($parameter),*>) -> Self {
                typed.id
            }
        }
    )*};
}

typed_ids!(Slot<S, T>, Many<S, T>, Group<S>);

impl<S, T> Slot<S, T> {
    /// Its value in `scope`.
    #[inline]
    pub fn of(self, scope: &S) -> Option<&T> {
        (self.get)(scope)
    }

    /// The first of `occurrences` that has a value for it.
    pub fn holder(self, occurrences: &[S]) -> Option<&S> {
        occurrences.iter().find(|occurrence| self.of(occurrence).is_some())
    }
}

impl<S, T: Clone + PartialEq> Slot<S, T> {
    /// The value that all of `occurrences` have, if they agree.
    pub fn sole(self, occurrences: &[S]) -> Option<T> {
        let first = self.of(occurrences.first()?)?;
        occurrences.iter().all(|other| self.of(other) == Some(first)).then(|| first.clone())
    }
}

impl<S, T> Many<S, T> {
    /// Its occurrences in `scope`.
    #[inline]
    pub fn of(self, scope: &S) -> &[T] {
        (self.get)(scope)
    }
}

impl<S, T: Default + PartialEq> Many<S, T> {
    /// Removes its occurrences if none of them has a value.
    pub fn drop_if_all_empty(self, scope: &mut S) {
        let all = self.of(scope);
        if !all.is_empty() && all.iter().all(|occurrence| *occurrence == T::default()) {
            (self.list)(scope).clear();
        }
    }
}

impl<S> Group<S> {
    /// Whether `scope` has it.
    #[inline]
    pub fn is_in(self, scope: &S) -> bool {
        (self.has)(scope)
    }
}

/// The typed ids of a model. A row has the id's kind, its name, its scope, the position of its term
/// in `ALL_TERMS`, and the fields that lead from the scope to it.
///
/// An occurrence of a repeated term is its own scope. It is an `Option`, as reading starts without it.
#[doc(hidden)]
#[macro_export]
macro_rules! term_ids {
    ($($kind:ident $name:ident: $scope:ty $(=> $type:ty)?, $index:literal, [$($group:ident)*] $($field:ident)? $(: $part:ident $inner:ident)?;)*) => {$(
        $crate::term_ids!(@$kind $name $scope, $($type)?, $index, [$($group)*] [$($field)?] $($part $inner)?);
    )*};
    (@id $index:literal $part:ident) => {
        $crate::model::Id { term: &ALL_TERMS[$index], part: $crate::model::Part::$part }
    };
    (@term $name:ident $scope:ty, $type:ty, $index:literal, [$($group:ident)*] [$($field:ident)?]) => {
        pub const $name: $crate::model::Slot<$scope, $type> = $crate::model::Slot {
            id: $crate::term_ids!(@id $index Whole),
            get: |scope| scope $(.$group.as_ref()?)* $(.$field)? .as_ref(),
            set: |scope, value| {
                _ = scope $(.$group.get_or_insert_default())* $(.$field)? .insert(value);
                None
            },
        };
    };
    (@term $name:ident $scope:ty, $type:ty, $index:literal, [$($group:ident)*] [$($field:ident)?] Value value) => {
        pub const $name: $crate::model::Slot<$scope, $type> = $crate::model::Slot {
            id: $crate::term_ids!(@id $index Value),
            get: |scope| Some(&scope $(.$group.as_ref()?)* $(.$field)? .as_ref()?.value),
            set: |scope, value| {
                scope $(.$group.get_or_insert_default())* $(.$field)? .get_or_insert_default().value = value;
                None
            },
        };
    };
    (@term $name:ident $scope:ty, $type:ty, $index:literal, [$($group:ident)*] [$($field:ident)?] $part:ident $inner:ident) => {
        pub const $name: $crate::model::Slot<$scope, $type> = $crate::model::Slot {
            id: $crate::term_ids!(@id $index $part),
            get: |scope| scope $(.$group.as_ref()?)* $(.$field)? .as_ref()?.$inner.as_ref(),
            set: |scope, value| {
                fn part(scope: &mut $scope) -> Option<&mut Option<String>> {
                    Some(&mut scope $(.$group.as_mut()?)* $(.$field)? .as_mut()?.$inner)
                }
                let Some(part) = part(scope) else { return Some(value) };
                *part = Some(value);
                None
            },
        };
    };
    (@many $name:ident $scope:ty, $type:ty, $index:literal, [$($group:ident)*] [$field:ident]) => {
        pub const $name: $crate::model::Many<$scope, $type> = $crate::model::Many {
            id: $crate::term_ids!(@id $index Whole),
            get: |scope| {
                fn list(scope: &$scope) -> Option<&[$type]> {
                    Some(&scope $(.$group.as_ref()?)* .$field)
                }
                list(scope).unwrap_or_default()
            },
            list: |scope| &mut scope $(.$group.get_or_insert_default())* .$field,
        };
    };
    (@group $name:ident $scope:ty, , $index:literal, [$($group:ident)*] [$field:ident]) => {
        pub const $name: $crate::model::Group<$scope> = $crate::model::Group {
            id: $crate::term_ids!(@id $index Whole),
            has: |scope| Some(scope) $(.and_then(|outer| outer.$group.as_ref()))* .is_some_and(|outer| outer.$field.is_some()),
            make: |scope| _ = scope $(.$group.get_or_insert_default())* .$field.get_or_insert_default(),
        };
    };
}
