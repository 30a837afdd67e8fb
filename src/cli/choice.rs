//! Flags whose values are the engine's enums, which know nothing of clap.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use strum::{EnumMessage, VariantArray};

pub fn choice<T>() -> impl TypedValueParser<Value = T>
where
    T: VariantArray + EnumMessage + Into<&'static str> + Copy + Send + Sync,
{
    let value = |&variant: &T| {
        let value = PossibleValue::new(variant.into());
        variant.get_documentation().map_or(value.clone(), |help| value.help(help))
    };
    PossibleValuesParser::new(T::VARIANTS.iter().map(value)).try_map(|name| {
        T::VARIANTS.iter().copied().find(|&variant| variant.into() == name).ok_or("no such value")
    })
}
