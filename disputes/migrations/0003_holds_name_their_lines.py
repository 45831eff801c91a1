"""A hold now follows the charges of its dispute's lines, less what was credited of each."""

from django.db import migrations

HELD_LINES = """
    UPDATE billing_hold hold SET lines = (
        SELECT jsonb_object_agg(line.key, (line.value::numeric + (
            SELECT coalesce(sum(amount), 0) FROM billing_invoiceline
            WHERE invoice_id = dispute.credit_note_id AND credits_id = line.key::bigint
        ))::text)
        FROM jsonb_each_text(dispute.lines) line
    )
    FROM disputes_dispute dispute WHERE dispute.hold_id = hold.id AND dispute.lines <> '{}'
"""


class Migration(migrations.Migration):
    dependencies = [("billing", "0005_whole_life"), ("disputes", "0002_whole_life")]
    operations = [migrations.RunSQL(HELD_LINES)]
