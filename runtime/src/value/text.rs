//! Strings with a JSON Schema `format`. Each keeps its text as it was written.

use std::{
    fmt,
    net::{Ipv4Addr, Ipv6Addr},
    str::FromStr,
};

use super::forms::{date_time, is_base64, is_duration, is_email, is_hostname, is_uuid, time};
use crate::{
    Violation,
    strict::{Holds, Layout, Strict, de::text_serde},
};

macro_rules! formatted_text {
    ($(#[$doc:meta])* $name:ident, $is_valid:expr, $expected:literal) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub struct $name(pub(super) String);

        impl $name {
            /// The text.
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl FromStr for $name {
            type Err = Violation;

            fn from_str(text: &str) -> Result<Self, Violation> {
                if $is_valid(text) {
                    Ok(Self(text.to_owned()))
                } else {
                    Err(Violation::expected($expected, text))
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&self.0)
            }
        }

        impl AsRef<str> for $name {
            fn as_ref(&self) -> &str {
                &self.0
            }
        }

        impl From<$name> for String {
            fn from(text: $name) -> Self {
                text.0
            }
        }

        impl Strict for $name {
            fn layout() -> Layout {
                Layout::Text
            }
        }

        impl Holds for $name {
            type Base = String;

            fn into_base(self) -> String {
                self.0
            }

            fn from_base(text: String) -> Result<Self, Violation> {
                text.parse()
            }
        }

        text_serde!($name);
    };
}

formatted_text!(
    /// An RFC 3339 date and time, with its own offset and fraction.
    DateTime, |text| date_time(text).is_some(), "a date and time such as 2026-01-31T12:00:00Z"
);
formatted_text!(
    /// An RFC 5321 mailbox.
    Email, is_email, "an email address such as name@example.com"
);
formatted_text!(
    /// An RFC 3986 URI, with a scheme.
    Uri, |text| fluent_uri::Uri::parse(text).is_ok(), "a URI such as https://example.com/a"
);
formatted_text!(
    /// A UUID with hyphens, in either case.
    Uuid, is_uuid, "a UUID such as 123e4567-e89b-42d3-a456-426614174000"
);

formatted_text!(
    /// An RFC 3339 time of day, with its offset.
    Time, |text| time(text).is_some(), "a time such as 12:00:00Z"
);
formatted_text!(
    /// An RFC 3339 duration.
    Duration, is_duration, "a duration such as P30D"
);
formatted_text!(
    /// An RFC 1123 host name.
    Hostname, is_hostname, "a host name such as example.com"
);
formatted_text!(
    /// An IPv4 address, as four decimal numbers.
    Ipv4, |text: &str| text.parse::<Ipv4Addr>().is_ok(), "an IPv4 address such as 192.0.2.1"
);
formatted_text!(
    /// An IPv6 address.
    Ipv6, |text: &str| text.parse::<Ipv6Addr>().is_ok(), "an IPv6 address such as 2001:db8::1"
);
formatted_text!(
    /// An RFC 3986 URI, or a reference relative to one.
    UriReference,
    |text| fluent_uri::UriRef::parse(text).is_ok(),
    "a URI reference such as /invoices/1"
);
formatted_text!(
    /// Bytes in RFC 4648's Base64, with padding: OpenAPI's format `byte`.
    Base64, is_base64, "Base64 such as SGk="
);

macro_rules! ordered_as_text {
    ($($name:ident),*) => {$(
        impl Ord for $name {
            fn cmp(&self, other: &Self) -> std::cmp::Ordering {
                self.0.cmp(&other.0)
            }
        }

        impl PartialOrd for $name {
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }
    )*};
}

// The order of their texts would mislead for times, durations and IP addresses.
ordered_as_text!(Email, Hostname, Uri, UriReference, Uuid);
