//! Defines the macro that generates an enum for the codes of a text field.

/// An enum of codes, which converts to and from the text of their field. A row is `Variant = "text"`.
/// In an enum of a format's words, it goes on with `=> "code" confirmed | unconfirmed`.
#[doc(hidden)]
#[macro_export]
macro_rules! code_enum {
    (@is confirmed) => { true };
    (@is unconfirmed) => { false };
    ($(#[$attribute:meta])* $name:ident { $($variant:ident = $word:literal => $code:literal $trust:ident,)+ }) => {
        $crate::code_enum!(@enum $(#[$attribute])* $name {
            $(#[doc = concat!("`", $word, "` stands for the code `", $code, "`: ", stringify!($trust), ".")] $variant = $word,)+
        });

        impl $name {
            /// The standard's code that it stands for.
            pub fn code(self) -> &'static str {
                match self { $(Self::$variant => $code,)+ }
            }

            /// The format's usual word for one of the standard's codes, if it has one.
            pub fn from_code(code: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|word| word.code() == code)
            }

            /// Whether the vendor has confirmed what it stands for.
            pub fn is_confirmed(self) -> bool {
                match self { $(Self::$variant => $crate::code_enum!(@is $trust),)+ }
            }
        }
    };
    ($(#[$attribute:meta])* $name:ident { $($variant:ident = $code:literal,)+ }) => {
        $crate::code_enum!(@enum $(#[$attribute])* $name {
            $(#[doc = concat!("The code `", $code, "`.")] $variant = $code,)+
        });
    };
    (@enum $(#[$attribute:meta])* $name:ident { $(#[$doc:meta] $variant:ident = $text:literal,)+ }) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum $name {
            $(#[$doc] $variant,)+
        }

        $crate::json_enum!($name { $($text => $variant,)+ });

        impl $name {
            /// Every one.
            pub const ALL: &[Self] = &[$(Self::$variant),+];
        }

        impl From<$name> for String {
            fn from(code: $name) -> Self {
                code.as_str().to_owned()
            }
        }

        impl TryFrom<&str> for $name {
            type Error = $crate::Violation;

            fn try_from(text: &str) -> Result<Self, $crate::Violation> {
                text.parse()
            }
        }

        const _: () = {
            use $crate::strict::fits;

            impl fits::HasCodes<$name> for $name {}

            #[diagnostic::do_not_recommend]
            impl<__L: fits::HasCodes<$name>> fits::Fits<String, __L> for $name {
                fn fit(self) -> Result<String, $crate::Violation> {
                    Ok(self.into())
                }
            }

            #[diagnostic::do_not_recommend]
            impl<__L: fits::HasCodes<$name>> fits::Fits<Option<String>, __L> for $name {
                fn fit(self) -> Result<Option<String>, $crate::Violation> {
                    Ok(Some(self.into()))
                }
            }
        };
    };
}
