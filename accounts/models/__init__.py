from accounts.models.account import Account, AccountCode, Closing, Note
from accounts.models.addresses import ServiceAddress
from accounts.models.carriers import FactorAudit, FactorReport, Interconnection, JointUser
from accounts.models.contacts import BillAddress, Contact
from accounts.models.contract import Contract, NegotiatedRate
from accounts.models.privacy import CallDetailLook, CallerCheck, CallerPassword, Proof
from accounts.models.services import Enrolment, NumberAssignment, Service, ServiceOrder
from accounts.models.trunk_groups import TrunkGroup

__all__ = [
    "Account",
    "AccountCode",
    "BillAddress",
    "CallDetailLook",
    "CallerCheck",
    "CallerPassword",
    "Closing",
    "Contact",
    "Contract",
    "Enrolment",
    "FactorAudit",
    "FactorReport",
    "Interconnection",
    "JointUser",
    "NegotiatedRate",
    "Note",
    "NumberAssignment",
    "Proof",
    "Service",
    "ServiceAddress",
    "ServiceOrder",
    "TrunkGroup",
]
