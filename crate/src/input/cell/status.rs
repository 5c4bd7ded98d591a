//! Words that say whether a payment went through, and which way.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::input) enum Status {
    Succeeded,
    Failed,
    /// Still on its way.
    Pending,
    True,
    False,
}

/// What a row's type may say about its direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::input) enum RowType {
    /// The one who asks for the money may be listed first.
    Request,
    /// It may repeat the parties of the payment that it undoes.
    Refund,
    /// Seen from the account whose statement this is.
    Incoming,
    Outgoing,
}

/// Letters and digits up to a bracket or colon, in lower case, so that `local_failed` and `Error(0)` are plain words.
pub(in crate::input) fn plain_word(cell: &str) -> String {
    if matches!(cell, "+" | "-") {
        return cell.into();
    }
    let start = cell.trim_end_matches(".0").chars().take(40).take_while(|sign| !matches!(sign, '(' | ':'));
    start.filter(|sign| sign.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Such as `FAILURE_REASON_NONE`, in a column of errors.
pub(in crate::input) fn is_no_error(cell: &str) -> bool {
    let word = plain_word(cell);
    word.ends_with("none") || word.ends_with("noerror")
}

impl Status {
    /// A failure also shows in the first or last of a few words, as in `FAILED_NO_ROUTE` and `Payment declined`.
    pub fn parse(cell: &str) -> Option<Self> {
        Self::of_word(cell).or_else(|| {
            let words: Vec<&str> = cell.split([' ', '_', '-']).take(5).collect();
            let &[first, .., last] = &words[..] else { return None };
            let is_denied = matches!(&*plain_word(first), "no" | "not" | "without") || is_no_error(cell);
            let fails = |word: &str| Self::of_word(word) == Some(Self::Failed);
            (words.len() < 5 && !is_denied && (fails(first) || fails(last))).then_some(Self::Failed)
        })
    }

    fn of_word(cell: &str) -> Option<Self> {
        Some(match &*plain_word(cell) {
            "delivered" | "success" | "successful" | "succeeded" | "ok" | "complete" | "completed" | "settled"
            | "confirmed" | "paid" | "done" | "approved" | "accepted" | "cleared" | "posted" | "booked"
            | "executed" | "finished" | "finalized" | "processed" | "applied" | "passed" | "tessuccess"
            | "erfolgreich" | "abgeschlossen" | "gebucht" | "réussi" | "completado" | "успешно" | "成功" => {
                Self::Succeeded
            }
            "failed" | "notok" | "failure" | "fail" | "localfailed" | "error" | "err" | "declined" | "rejected"
            | "cancelled" | "canceled" | "reverted" | "revert" | "errorinmaintxn" | "unsuccessful" | "denied"
            | "refused" | "expired" | "aborted" | "void" | "voided" | "timeout" | "timedout" | "bounced"
            | "dropped" | "nok" | "ko" | "outofgas" | "outofenergy" | "insufficientfunds" | "backtracked"
            | "fehlgeschlagen" | "abgelehnt" | "storniert" | "échec" | "échoué" | "refusé" | "annulé" | "fallido"
            | "rechazado" | "cancelado" | "ошибка" | "失败" | "失敗" => Self::Failed,
            "offered" | "pending" | "inflight" | "processing" => Self::Pending,
            "true" | "1" | "0x1" | "yes" | "y" | "t" | "wahr" | "ja" => Self::True,
            "false" | "0" | "0x0" | "no" | "n" | "f" | "falsch" | "nein" => Self::False,
            _ => return None,
        })
    }
}

impl RowType {
    pub fn parse(cell: &str) -> Option<Self> {
        Some(match &*plain_word(cell) {
            "reverse" | "backward" | "charge" | "charged" | "request" | "requested" | "paymentrequest"
            | "moneyrequest" | "collect" | "pull" | "directdebit" | "lastschrift" => Self::Request,
            "refund" | "refunded" | "reversal" | "reversed" | "chargeback" | "return" | "storno" => Self::Refund,
            "+" | "in" | "incoming" | "inbound" | "inflow" | "received" | "receive" | "credit" | "cr" | "crdt"
            | "c" | "haben" | "eingang" | "bij" => Self::Incoming,
            "-" | "out" | "outgoing" | "outbound" | "outflow" | "sent" | "send" | "debit" | "dr" | "dbit" | "d"
            | "soll" | "ausgang" | "af" => Self::Outgoing,
            _ => return None,
        })
    }
}
