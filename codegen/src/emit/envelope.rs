//! The struct `Envelope` of a document's module.

use quote::quote;

use super::{
    code::{SourceFile, doc, ident, plain},
    constructor,
    macro_rows::MacroCall,
};
use crate::{mapper::Envelope, schema::shape::Shapes};

pub(super) fn emit(envelope: &Envelope, shapes: &Shapes, file: &mut SourceFile) {
    let (mut fields, mut parameters, mut values, mut rows) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for field in &envelope.fields {
        let (docs, name) =
            (doc(&format!("The value of {}.", plain(&field.path))), ident(&field.rust));
        let rust = shapes.rust_type(field.shape);
        file.import_type(&rust);
        if field.row.is_repeated() {
            let docs = doc(&format!("The values of {}, one for each item.", plain(&field.path)));
            fields.push(quote!(#docs pub #name: Vec<#rust>));
            values.push(quote!(#name: Vec::new()));
            rows.push(quote!(#name: repeated Vec<#rust>,));
        } else if field.row.is_optional() {
            fields.push(quote!(#docs pub #name: Option<#rust>));
            values.push(quote!(#name: None));
            rows.push(quote!(#name: optional #rust,));
        } else {
            fields.push(quote!(#docs pub #name: #rust));
            values.push(quote!(#name));
            rows.push(quote!(#name: required #rust,));
            parameters.push((name, quote!(#rust)));
        }
    }
    let docs = doc(
        "The fields that the format needs and that no business term holds, such as those about sending the document.",
    );
    let default = parameters.is_empty().then(|| quote!(Default,));
    file.item(quote! {
        #docs
        #[derive(Clone, Debug, #default PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct Envelope { #(#fields,)* }
    });
    let new = constructor::positional("Envelope", &parameters, &values);
    file.item(quote!(impl Envelope { #new }));
    file.call(MacroCall {
        name: quote!(termwise_runtime::made_by_name),
        head: quote!(Envelope),
        rows,
        ..MacroCall::default()
    });
}
