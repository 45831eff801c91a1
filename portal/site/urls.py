"""Every route that a customer has. While one is served, no other can be resolved or linked to."""

from django.urls import include, path

from billing.documents.carrier.downloads import workbook_file
from billing.documents.downloads import invoice_file, invoice_table
from portal.models import PREFIX
from portal.site import access, bills, calls, details, disputes, errors, factors, home, payments

handler400, handler404, handler500 = errors.bad_request, errors.not_found, errors.server_error

routes = [
    path("", home.Home.as_view(), name="home"),
    path("sign-in/", access.SignIn.as_view(), name="sign-in"),
    path("sign-out/", access.SignOut.as_view(), name="sign-out"),
    path("code/", access.AskForCode.as_view(), name="code"),
    path("enrol/", access.Enrol.as_view(), name="enrol"),
    path("switch/<int:key>/", access.SwitchAccount.as_view(), name="switch"),
    path("bills/", bills.Bills.as_view(), name="bills"),
    path("bills/<int:key>/", bills.Bill.as_view(), name="bill"),
    path("bills/<int:key>/pdf/", bills.BillFile.as_view(respond=invoice_file), name="bill-pdf"),
    path("bills/<int:key>/csv/", bills.BillFile.as_view(respond=invoice_table), name="bill-csv"),
    path("bills/<int:key>/xlsx/", bills.BillFile.as_view(respond=workbook_file), name="bill-xlsx"),
    path("bills/<int:key>/calls/", calls.BillCalls.as_view(), name="bill-calls"),
    path("bills/<int:key>/calls/csv/", calls.BillCallsFile.as_view(), name="bill-calls-csv"),
    path("lines/<int:key>/records/", calls.LineRecords.as_view(), name="line-records"),
    path("lines/<int:key>/records/csv/", calls.LineRecordsFile.as_view(), name="line-records-csv"),
    path("lines/<int:key>/dispute/", disputes.DisputeLine.as_view(), name="dispute-line"),
    path("calls/", calls.Calls.as_view(), name="calls"),
    path("calls/<key>/", calls.CallPage.as_view(), name="call"),
    path("calls/<key>/dispute/", disputes.DisputeCall.as_view(), name="dispute-call"),
    path("disputes/", disputes.Disputes.as_view(), name="disputes"),
    path("payments/", payments.Payments.as_view(), name="payments"),
    path("payments/new/", payments.PayOnce.as_view(), name="pay"),
    path("autopay/", payments.StartAutopay.as_view(), name="autopay"),
    path("autopay/stop/", payments.StopAutopay.as_view(), name="stop-autopay"),
    path("letters/", bills.Letters.as_view(), name="letters"),
    path("letters/<int:key>/pdf/", bills.LetterFile.as_view(), name="letter"),
    path("account/", details.AccountPage.as_view(), name="account"),
    path("account/delivery/", details.ChooseDelivery.as_view(), name="delivery"),
    path("account/addresses/", details.ChangeAddresses.as_view(), name="addresses"),
    path("account/password/", access.ChangePassword.as_view(), name="password"),
    path("contacts/new/", details.AddContact.as_view(), name="add-contact"),
    path("contacts/<int:key>/", details.ChangeContact.as_view(), name="contact"),
    path("contacts/<int:key>/remove/", details.RemoveContact.as_view(), name="remove-contact"),
    path("factors/", factors.Factors.as_view(), name="factors"),
]
urlpatterns = [path(PREFIX.lstrip("/"), include((routes, "my")))]
