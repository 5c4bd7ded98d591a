//! Values and errors across the boundary. Long lists cross as typed arrays.

use js_sys::{Array, Float64Array, Function, JSON, Object, Reflect, Uint8Array, Uint32Array};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

use crate::model::{Payment, Scenario, Traffic};
use crate::prepared::Prepared;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Payment i goes from party from[i] to party to[i]. A party is an index into names. */
export interface Traffic { names: string[]; from: Uint32Array; to: Uint32Array; amount: Float64Array; fee?: Float64Array; time?: Float64Array }
export type Settings = Omit<Scenario, "transactions">;
/** A checked scenario. If its settings have a generator, that made the traffic: drop it and `parties` when editing payments. */
export interface Prepared { settings: Settings; traffic: Traffic }
"#;

/// Parameters that several exports take, for their TypeScript types.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Prepared")]
    pub type JsPrepared;
    #[wasm_bindgen(typescript_type = "Network")]
    pub type JsNetwork;
    #[wasm_bindgen(typescript_type = "Routing")]
    pub type JsRouting;
    #[wasm_bindgen(typescript_type = "Play")]
    pub type JsPlay;
    #[wasm_bindgen(typescript_type = "Period | undefined")]
    pub type JsPeriod;
    #[wasm_bindgen(typescript_type = "ReadOptions")]
    pub type JsReadOptions;
    #[wasm_bindgen(typescript_type = "LightningOptions")]
    pub type JsLightningOptions;
    #[wasm_bindgen(typescript_type = "((fraction: number) => void)")]
    pub type JsProgress;
    #[wasm_bindgen(typescript_type = "((progress: SolveProgress) => void)")]
    pub type JsSolveProgress;
}

/// Bad input. JavaScript sees an `Error` named `InputError`; anything else thrown is a bug.
pub(super) struct Refusal(pub String);

impl<E: std::error::Error> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

impl From<Refusal> for JsValue {
    fn from(Refusal(message): Refusal) -> Self {
        let error = js_sys::Error::new(&message);
        error.set_name("InputError");
        error.into()
    }
}

pub(super) type Answer = Result<JsValue, Refusal>;

pub(super) fn to_js(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true);
    value.serialize(&serializer).expect_throw("our own types serialize")
}

pub(super) fn json_of(value: &JsValue) -> Result<String, Refusal> {
    let mut text = JSON::stringify(value).ok().and_then(|text| text.as_string());
    // NaN and infinity have become null, which reads as a setting left out. Spelt out, they are refused.
    if text.as_ref().is_some_and(|text| text.contains(":null")) {
        let mut spell_out = |_, field: JsValue| {
            Ok(Some(field.as_f64().filter(|number| !number.is_finite()).map_or(field, |odd| odd.to_string().into())))
        };
        text = JSON::stringify_with_replacer_func(value, &mut spell_out, None).ok().and_then(|text| text.as_string());
    }
    text.ok_or_else(|| Refusal("expected a plain object that can be written as JSON".into()))
}

/// By way of JSON, whose reader notices misspelt fields.
pub(super) fn from_js<T: DeserializeOwned>(value: &JsValue) -> Result<T, Refusal> {
    Ok(serde_json::from_str(&json_of(value)?)?)
}

pub(super) fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

pub(super) fn object<const N: usize>(fields: [(&str, JsValue); N]) -> JsValue {
    with_fields(Object::new().into(), &fields)
}

pub(super) fn with_fields(object: JsValue, fields: &[(&str, JsValue)]) -> JsValue {
    fields.iter().for_each(|(name, value)| set(&object, name, value));
    object
}

pub(super) fn set(object: &JsValue, name: &str, value: &JsValue) {
    Reflect::set(object, &name.into(), value).expect_throw("a new object takes fields");
}

pub(super) fn floats(values: &mut dyn Iterator<Item = f64>) -> JsValue {
    Float64Array::from(values.collect::<Vec<_>>().as_slice()).into()
}

pub(super) fn indices(values: &mut dyn Iterator<Item = usize>) -> JsValue {
    Uint32Array::from(values.map(|value| value as u32).collect::<Vec<_>>().as_slice()).into()
}

pub(super) fn bytes(values: &mut dyn Iterator<Item = u8>) -> JsValue {
    Uint8Array::from(values.collect::<Vec<_>>().as_slice()).into()
}

/// Calls a `report` callback, if there is one. A callback that throws does not stop the work.
pub(super) fn tell(report: &Option<impl JsCast>, progress: impl FnOnce() -> JsValue) {
    let report = report.as_ref().map(JsCast::unchecked_ref::<Function>);
    if let Some(Err(error)) = report.map(|report| report.call1(&JsValue::NULL, &progress())) {
        web_sys::console::error_1(&error);
    }
}

/// Tells such a callback how much is done.
pub(super) fn progress(report: Option<JsProgress>) -> impl FnMut(f64) {
    move |done| tell(&report, || done.into())
}

pub(super) fn prepared_to_js(Prepared { settings, traffic }: &Prepared) -> JsValue {
    let payments = || traffic.payments.iter();
    let columns = object([
        ("names", to_js(&traffic.names)),
        ("from", indices(&mut payments().map(|payment| payment.from))),
        ("to", indices(&mut payments().map(|payment| payment.to))),
        ("amount", floats(&mut payments().map(|payment| payment.amount))),
    ]);
    let fees = traffic.has_fees.then(|| floats(&mut payments().map(|payment| payment.fee)));
    let times = traffic.times.as_ref().map(|times| floats(&mut times.iter().copied()));
    for (name, column) in [("fee", fees), ("time", times)] {
        column.into_iter().for_each(|column| set(&columns, name, &column));
    }
    object([("settings", to_js(settings)), ("traffic", columns)])
}

pub(super) fn prepared_from_js(prepared: &JsValue) -> Result<Prepared, Refusal> {
    let settings = Scenario::from_json(&json_of(&field(prepared, "settings"))?)?;
    let traffic = field(prepared, "traffic");
    let names =
        Array::from(&field(&traffic, "names")).iter().map(|name| name.as_string().unwrap_or_default()).collect();
    let [from, to] = ["from", "to"].map(|end| Uint32Array::new(&field(&traffic, end)).to_vec());
    let amounts = Float64Array::new(&field(&traffic, "amount")).to_vec();
    let payment = |((from, to), amount)| Payment::new(from as usize, to as usize, amount);
    let mut payments: Vec<Payment> = from.into_iter().zip(to).zip(amounts).map(payment).collect();
    let [fees, times] = ["fee", "time"].map(|name| {
        let column = Some(field(&traffic, name)).filter(|column| !column.is_undefined() && !payments.is_empty());
        column.map(|column| Float64Array::new(&column).to_vec())
    });
    if [&fees, &times].into_iter().flatten().any(|column| column.len() != payments.len()) {
        return Err(Refusal("the fees or times are for other payments".into()));
    }
    payments.iter_mut().zip(fees.iter().flatten()).for_each(|(payment, &fee)| payment.fee = fee);
    Ok(Prepared::from_parts(settings, Traffic { names, payments, has_fees: fees.is_some(), times })?)
}
