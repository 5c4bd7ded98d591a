//! Any table whose columns have their usual names.

use super::{FailsWhen, Tool};

pub(in crate::input) const GENERIC: Tool = Tool {
    name: "",
    signature: &[],
    ends: [
        "from sender payer paidby sentby paidfrom source src origin originator orig debtor von absender zahler \
         auftraggeber de expéditeur payeur emisor remitente origen отправитель плательщик от откого \
         付款人 付款方 发送方 转出方 送金元 送金者 支払人 支払者 보낸사람",
        "to receiver recipient payee paidto sentto target destination dest dst beneficiary creditor an nach empfänger \
         empfaenger à destinataire bénéficiaire receptor destinatario destino para получатель кому \
         收款人 收款方 接收方 转入方 送金先 受取人 받는사람",
    ],
    labels: ["", ""],
    amounts: &[
        "amount amt value paymentamount transactionamount transferamount txamount amountpaid amountsent tokenvalue \
         sum total quantity qty volume weight size price payment betrag summe wert montant importe monto valor importo \
         сумма 金额 金額 금액",
    ],
    unit: "",
    offered: "",
    fees: &[],
    time: "timestampns timestamp unixtimestamp unixtime datetime datetimeutc timestamputc timestampms timeutc dateutc \
           blocktimestamp blocktime evtblocktime date datum fecha time zeit zeitpunkt createdat created paidat sentat settledat \
           transactiondate transactiontime paymentdate paymenttime bookingdate starttime timems ts when epoch step \
           дата 日期 日付 日時 날짜",
    block: "blocknumber blockno blockheight blocknum evtblocknumber block height",
    asset: "tokenaddress tokencontract contractaddress assetid asset currency currencycode ccy token tokensymbol \
            symbol tokenname ticker coin denom unit währung waehrung devise moneda валюта 币种 通貨",
    asset_label: "tokensymbol symbol tokenname",
    decimals: "tokendecimal tokendecimals decimals assetdecimals",
    raw: false,
    peer_keys: [
        "fromnodeid frompubkey frompeer prevnodeid inpeer peerin peeridin pubkeyin",
        "tonodeid topubkey topeer nextnodeid outpeer peerout peeridout pubkeyout",
    ],
    status: &[
        ("status state", FailsWhen::Said),
        ("iserror", FailsWhen::Filled),
        ("receiptstatus txreceiptstatus", FailsWhen::False),
    ],
    simulated: false,
    unknown_channel: &[],
    ids: "id uid uuid guid txid txnid transactionid transid paymentid transferid uniqueid recordid eventid extrinsicid \
          transactionnumber transactionno transactionreference paymentno paymentnumber paymentreference transferno \
          txno txref receiptno receiptid confirmationnumber entryid hash txhash txnhash transactionhash evttxhash \
          parenttransactionhash paymenthash signature",
    shares_ids: false,
    signed: false,
    reversed: None,
    forwards: false,
    note: "",
    pages: &[],
    last_day: "",
};
