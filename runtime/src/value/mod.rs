//! Defines the value types of generated code. They keep every digit, and cannot hold an invalid
//! value.

mod arithmetic;
mod collections;
mod date;
mod decimal;
pub(crate) mod forms;
mod integer;
mod json;
pub(crate) mod number;
mod text;
mod time;

pub use collections::{List, Map, Never, NonEmpty};
pub use date::Date;
pub use decimal::Decimal;
pub use integer::{Integer, PlainInteger};
pub use json::Json;
pub use number::Number;
pub use text::{
    Base64, DateTime, Duration, Email, Hostname, Ipv4, Ipv6, Time, Uri, UriReference, Uuid,
};
