import django.db.models.deletion
from django.db import migrations, models


SUBJECTS = {
    "disputes_serviceaction": ("settled", "tasks"),
    **{f"disputes_{name}": ("tasks",) for name in ("notice", "arrangement", "dispute", "complaint")},
}
NOTE_CHANGES = migrations.RunSQL(
    [
        f"CREATE TRIGGER note_change AFTER INSERT OR UPDATE OR DELETE ON {table} FOR EACH ROW "
        f"EXECUTE FUNCTION billing_note_change{('account_id', '', *subjects)}"
        for table, subjects in SUBJECTS.items()
    ],
    [f"DROP TRIGGER note_change ON {table}" for table in SUBJECTS],
)


class Migration(migrations.Migration):

    dependencies = [
        ("billing", "0016_notes_of_changes"),
        ("accounts", "0008_moving_in"),
        ("disputes", "0006_list_indexes"),
    ]

    operations = [
        NOTE_CHANGES,
        migrations.CreateModel(
            name='QueueState',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('day', models.DateField()),
                ('digest', models.CharField(max_length=32)),
            ],
            options={
                'default_permissions': (),
            },
        ),
        migrations.CreateModel(
            name='QueuedTask',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('due_date', models.DateField()),
                ('title', models.TextField()),
                ('url', models.TextField()),
                ('follows_account', models.BooleanField(help_text='Only a change to its account can change it.')),
                ('account', models.ForeignKey(db_constraint=False, null=True, on_delete=django.db.models.deletion.DO_NOTHING, related_name='+', to='accounts.account')),
            ],
            options={
                'ordering': ['due_date', 'account_id', 'pk'],
                'default_permissions': (),
                'indexes': [models.Index(fields=['due_date', 'account', 'id'], name='soonest_tasks')],
            },
        ),
    ]
