//! Any table whose columns have their usual names.

use super::{Keys, Tool};

const FAILED: Keys =
    "failed failure fail localfailed error declined rejected cancelled canceled reverted errorinmaintxn";

pub(in crate::input) const GENERIC: Tool = Tool {
    name: "",
    signature: &[],
    from: "from fromaddress fromaddr fromid fromaccount fromaccountid fromnode fromuser fromparty fromwallet \
           sender senderid senderaddress senderaccount payer payerid payeraccount paidby sentby paidfrom \
           source sourceid sourceaddress sourceaccount sourcenode src srcid origin originator nameorig debtor \
           fromname sendername payername von absender zahler auftraggeber de expéditeur payeur emisor remitente origen",
    to: "to toaddress toaddr toid toaccount toaccountid tonode touser toparty towallet \
         receiver receiverid receiveraddress receiveraccount recipient recipientid recipientaddress recipientaccount \
         payee payeeid payeeaccount paidto sentto target targetid targetaddress targetaccount targetnode \
         destination destinationid destinationaddress destinationaccount destinationnode dest dst dstid \
         beneficiary namedest creditor toname receivername recipientname payeename \
         an nach empfänger empfaenger à destinataire bénéficiaire receptor destinatario destino para",
    amounts: &[(
        "amount amt value paymentamount transactionamount transferamount txamount amountpaid amountsent tokenvalue \
         sum total quantity qty volume weight size price payment betrag summe wert montant importe monto valor importo",
        "",
    )],
    offered: "",
    fees: &[],
    time: "timestampns timestamp unixtimestamp unixtime datetime datetimeutc timestamputc timestampms timeutc dateutc \
           blocktimestamp blocktime date datum fecha time zeit zeitpunkt createdat created paidat sentat settledat \
           transactiondate transactiontime paymentdate paymenttime bookingdate starttime timems ts when epoch step",
    block: "blocknumber blockno blockheight blocknum block height",
    asset: "tokenaddress tokencontract contractaddress assetid asset currency currencycode ccy token tokensymbol \
            symbol tokenname ticker coin denom unit währung waehrung devise moneda",
    asset_label: "tokensymbol symbol tokenname",
    decimals: "tokendecimal tokendecimals decimals assetdecimals",
    raw: false,
    from_label: "",
    to_label: "",
    status: &[("status state", FAILED), ("iserror", "1 true"), ("receiptstatus txreceiptstatus", "0")],
    forwards: false,
    note: "",
    full_page: None,
};
