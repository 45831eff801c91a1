import django.core.serializers.json
import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):

    dependencies = [
        ("accounts", "0008_moving_in"),
        ("billing", "0014_run_summaries"),
    ]

    operations = [
        migrations.AddField(
            model_name='settledpoint',
            name='horizon',
            field=models.JSONField(encoder=django.core.serializers.json.DjangoJSONEncoder, help_text='What stands for the older bills.', null=True),
        ),
        migrations.AddField(
            model_name='settledpoint',
            name='rest_date',
            field=models.DateField(help_text='From this day a closed account was found to have nothing left.', null=True),
        ),
        migrations.AddField(
            model_name='settledpoint',
            name='rest_digest',
            field=models.CharField(blank=True, db_default='', default='', help_text='Of the tariffs then.', max_length=32),
        ),
        migrations.CreateModel(
            name='Change',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('account_id', models.BigIntegerField()),
                ('subject', models.CharField(choices=[('settled', 'Settled Point'), ('debts', 'Open Debts'), ('tasks', 'Tasks')], max_length=10)),
                ('day', models.DateField(help_text='The first that it bears on. Empty: any.', null=True)),
            ],
            options={
                'default_permissions': (),
                'indexes': [models.Index(fields=['subject', 'account_id'], name='changes_by_account')],
            },
        ),
        migrations.CreateModel(
            name='OpenDebt',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('date', models.DateField(null=True)),
                ('due_date', models.DateField(null=True)),
                ('amount', models.DecimalField(decimal_places=2, max_digits=14)),
                ('service_amount', models.DecimalField(decimal_places=2, help_text='The part for which service may be cut off.', max_digits=14)),
                ('account', models.ForeignKey(db_constraint=False, on_delete=django.db.models.deletion.DO_NOTHING, related_name='open_debts', to='accounts.account')),
                ('invoice', models.ForeignKey(db_constraint=False, db_index=False, null=True, on_delete=django.db.models.deletion.DO_NOTHING, related_name='+', to='billing.invoice')),
            ],
            options={
                'default_permissions': (),
            },
        ),
    ]
