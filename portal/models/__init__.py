from portal.models.logins import Code, Event, Login, Session
from portal.models.mail import CodeRequest, LetterBatch, Mailing, SecurityChange
from portal.models.switch import PREFIX, Portal

__all__ = [
    "PREFIX",
    "Code",
    "CodeRequest",
    "Event",
    "LetterBatch",
    "Login",
    "Mailing",
    "Portal",
    "SecurityChange",
    "Session",
]
