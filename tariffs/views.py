import django_tables2 as tables
from django.urls import path

from common.views import ListPage, action_page
from tariffs import actions
from tariffs.models import Office


class OfficeTable(tables.Table):
    code = tables.Column()
    v = tables.Column()
    h = tables.Column()
    area = tables.Column()


class OfficeList(ListPage):
    title = "End offices"
    permission_required = "tariffs.view_office"
    model = Office
    table_class = OfficeTable
    empty_text = "Access records are held until their office is here. Add or import offices."
    buttons = [
        ("Import offices", "import-offices", "tariffs.add_office"),
        ("Add an office", "save-office", "tariffs.add_office"),
    ]


urlpatterns = [
    path("offices/", OfficeList.as_view(), name="offices"),
    action_page("offices/new/", actions.SaveOffice, "save-office"),
    action_page("offices/import/", actions.ImportOffices, "import-offices"),
]
