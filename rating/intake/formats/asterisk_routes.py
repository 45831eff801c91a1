"""Signs that an Asterisk row which looks free went outside after all."""

import polars as pl

from rating.intake.formats.base import cell

# One of Dial's targets: SIP/trunk/NUMBER, PJSIP/trunk/sip:NUMBER@host or PJSIP/NUMBER@trunk.
NUMBER = r"(?:sips?:|tel:)?([0-9wWpP+*#() -]+)"
THROUGH_A_PEER = rf"^\w+/([^/]+)/{NUMBER}(?:$|[@/;])"
AT_A_PEER = rf"^\w+/{NUMBER}[@;]"
LOCAL_DIGITS = 7
TRUNK = r"(?i)trunk|carrier|provider|gateway|itsp|pstn|[/_-]gw|^DAHDI/i[0-9]"
EXTENSION = r"^Local/|^\w+/[0-9]{1,6}$"
COMES_IN = r"(?i)from-(?:trunk|pstn|did|external)|inbound|incoming|public"
GOES_OUT = r"(?i)outbound|outgoing|call-?file|auto-?dial|dial(?:l?er|-?out)"
FOR_AN_EXTENSION = "It is to an extension, but the switch dialled an outside number for it"
SENT_ON = "It came in, but the switch dialled an outside number for it"
PLACED = "Its own channel is a trunk, so the switch may have placed it, as from a call file"


def _device(channel: pl.Expr) -> pl.Expr:
    return channel.str.replace(r"-[0-9a-f]+$", "")


def _outside_number(target: pl.Expr) -> pl.Expr:
    """Its last digits. A Local channel writes a row of its own for the way out."""
    through = target.str.extract(THROUGH_A_PEER, 2)
    # A phone's own address repeats its name, which may be its whole number.
    is_a_phone = (target.str.extract(THROUGH_A_PEER, 1) == through).fill_null(False)
    digits = pl.coalesce(through, target.str.extract(AT_A_PEER)).str.replace_all("[^0-9]", "")
    is_whole = digits.str.len_bytes() >= LOCAL_DIGITS
    is_outside = is_whole & ~is_a_phone & ~target.str.starts_with("Local/")
    return pl.when(is_outside).then(digits.str.tail(LOCAL_DIGITS))


def doubts(block: pl.DataFrame) -> dict[str, pl.Series]:
    """The columns `doubt`, `sent_on` and `may_have_left`."""
    targets = cell(block, "lastdata").str.replace(r"[,|].*", "").str.split("&")
    rows = block.with_columns(
        targets=targets,
        own=_device(cell(block, "channel")),
        other=_device(cell(block, "dstchannel")),
        context=cell(block, "dcontext").fill_null(""),
        digits=pl.col("dst").fill_null("").str.replace_all("[^0-9]", ""),
    ).with_columns(outside=pl.col("targets").list.eval(_outside_number(pl.element())))
    own, other, context, digits = map(pl.col, ("own", "other", "context", "digits"))
    outside = pl.col("outside").list.drop_nulls()
    # Of several that rang, a phone may have answered.
    went_out = (outside.list.len() > 0) & ~pl.col("targets").list.contains(other).fill_null(False)
    is_whole = digits.str.len_bytes() >= LOCAL_DIGITS
    is_elsewhere = ~outside.list.contains(digits.str.tail(LOCAL_DIGITS))

    trunks = rows.filter(went_out)["other"].drop_nulls().unique()
    is_alone = other.is_null() & ("dstchannel" in block) & ~own.str.contains(EXTENSION)
    on_a_trunk = is_alone & (own.str.contains(TRUNK) | own.is_in(trunks.implode()))
    was_placed = (is_alone & cell(block, "lastapp").str.starts_with("AppDial")) | (
        on_a_trunk & ~is_whole & context.str.contains(GOES_OUT)
    )
    return rows.select(
        doubt=pl.when(went_out & ~is_whole)
        .then(pl.lit(FOR_AN_EXTENSION))
        .when(was_placed)
        .then(pl.lit(PLACED)),
        sent_on=pl.when(went_out & is_elsewhere).then(pl.lit(SENT_ON)),
        may_have_left=pl.when(on_a_trunk & ~context.str.contains(COMES_IN)).then(pl.lit(PLACED)),
    ).to_dict()
