"""The first release's reading wrongly said that the scan lacks Minnesota's §2.3.3(E)."""

from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("tariffs", "0004_fees_by_account_and_line")]
    operations = [
        migrations.RunSQL(
            [
                "ALTER TABLE tariffs_rule DISABLE TRIGGER USER",
                "UPDATE tariffs_rule SET reading = '' WHERE reading LIKE 'The scan lacks §2.3.3(E)%'",
                "SET CONSTRAINTS ALL IMMEDIATE",
                "ALTER TABLE tariffs_rule ENABLE TRIGGER USER",
            ]
        )
    ]
