"""The bank's day, for the lives that are debited: yesterday's file settles, and today's is made."""

from autopay.models import Debit
from autopay.operations.files import fetch_file, make_file
from autopay.operations.settling import settle_debits
from autopay.rules.banking_days import on_or_after
from billing.models import Delivery
from tests.autopay.banking import NOW
from tests.laws import steps
from tests.laws.owed import Money

DEBITS = "the rules on bank debits"


def settle(day, lives):
    if not (lives := [x for x in lives if any(each.day == day for each in x.debits_sent)]):
        return
    settle_debits(today=day)
    for life in lives:
        life.today = day
        life.note(f"${sum(each.amount for each in life.debits_sent)} of debits settle")
        life.owed.money += life.debits_sent
        life.debits_sent = []


def send(day, lives):
    debited = {each.account.pk: each for each in lives if each.is_debited}
    # A consumer's debit waits for its bill, which is taken to have gone out on its date.
    unsent = Delivery.objects.filter(invoice__account__in=debited, sent_at=None)
    for pk, dated in unsent.values_list("pk", "invoice__date"):
        unsent.filter(pk=pk).update(sent_at=NOW.replace(dated.year, dated.month, dated.day))
    if not (debited and on_or_after(day) == day and (file := make_file(day=day, now=NOW).file)):
        return
    fetch_file(file=file, now=NOW)
    for debit in Debit.objects.filter(file=file).select_related("invoice").order_by("pk"):
        if life := debited.get(debit.account_id):
            life.attempt(_judge, life, debit)


def _judge(life, debit):
    life.note(f"debit of ${debit.amount}, to settle on {debit.date}")
    life.debits_sent.append(Money(debit.date, debit.amount))
    if debit.is_on_bill and debit.invoice.due_date < debit.date:
        life.owed.due_dates[debit.invoice.sequence] = debit.date
    most, taken = life.owed.undisputed(life.today), sum(each.amount for each in life.debits_sent)
    words = f"${taken} is debited, where ${most:.2f} is owed and undisputed"
    life.expect(taken <= most + life.margin(), [DEBITS], words)
    life.reached.add("debit")
    life.reached.update(["debit beside a dispute"] if life.cases else [])
    life.reached.update(["debit lessened"] if debit.amount < debit.announced_amount else [])
    if life.notice_day:
        life.reached.add("cut tried with a debit on its way")
        steps.try_to_cut(life)
