from accounts.models.account import Account, AccountCode
from accounts.models.carriers import FactorAudit, FactorReport, Interconnection, JointUser
from accounts.models.contract import Contract, NegotiatedRate
from accounts.models.services import Enrolment, NumberAssignment, Service, ServiceOrder

__all__ = [
    "Account",
    "AccountCode",
    "Contract",
    "Enrolment",
    "FactorAudit",
    "FactorReport",
    "Interconnection",
    "JointUser",
    "NegotiatedRate",
    "NumberAssignment",
    "Service",
    "ServiceOrder",
]
