"""Hands a message to the mail server, and says by the reply's code what a failure means."""

import re
import smtplib
from contextlib import suppress

from django.core.mail import EmailMessage, get_connection

CLOSING, TOO_LARGE = 421, 552
SIGN_IN_FIRST = (530, 534, 535, 538)
# What shows the address, or this one message, to be at fault. The numbers are enhanced status
# codes (RFC 3463).
ABOUT_THE_MESSAGE = re.compile(
    r"^#?5\.(1\.([1236]|10)|2\.[123]|3\.4|6\.[0-9])\b"
    r"|(unknown|no such|invalid|bad|not a valid) (local )?(user|recipient|mailbox|address|domain)"
    r"|(user|recipient|mailbox|address|domain)( name)? (is |was )?(unknown|not found|full"
    r"|does ?n.t exist|unavailable)|(recipient|mailbox) (is )?(disabled|inactive)"
    r"|unroute?able address|too (big|large)|message size|(as|like) spam\b|virus",
    re.IGNORECASE,
)
# Servers often wait for the recipient or the text before they object to the sender, to relaying
# or to a used-up quota, and then use the same codes and words.
ABOUT_US = re.compile(
    r"\b5\.(1\.[78]|4\.5|7\.(8|57|60))\b"
    r"|relay(ing)? (access )?(is )?(denied|not (permitted|allowed))|(unable|not permitted) to relay"
    r"|\b(sender|sending|from address|client host|ip|auth|authentication|not verified)\b"
    r"|submission ?quota|send ?as",
    re.IGNORECASE,
)


class MailError(Exception):
    """Its text is for staff."""


class RefusedError(MailError):
    """This message will never be taken."""


class PutOffError(MailError):
    """This message may be taken later, and others now."""


class UnavailableError(MailError):
    """No message will be taken until the server, or our account on it, is put right."""


def send(message: EmailMessage) -> None:
    connection = get_connection()
    try:
        try:
            connection.open()
        except (OSError, ValueError) as error:
            raise _unavailable(error) from error
        try:
            connection.send_messages([message])
        except (OSError, ValueError) as error:
            raise _meaning(error) from error
    finally:
        # A message that was taken stays taken, however the server says goodbye.
        with suppress(OSError):
            connection.close()


def _reply(error: Exception) -> tuple[int, str] | None:
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        code, words = next(iter(error.recipients.values()))
    elif isinstance(error, smtplib.SMTPResponseException):
        code, words = error.smtp_code, error.smtp_error  # type: ignore[assignment]
    else:
        return None
    text = words.decode(errors="replace") if isinstance(words, bytes) else words
    return code, " ".join(text.replace("\0", " ").split())


def _unavailable(error: Exception) -> UnavailableError:
    if reply := _reply(error):
        return UnavailableError("The mail server takes no mail from us: {} {}".format(*reply))
    return UnavailableError(f"The mail server did not answer: {error}")


def _meaning(error: Exception) -> MailError:
    reply = _reply(error)
    if reply is None:
        if isinstance(error, OSError):
            return _unavailable(error)
        return RefusedError(f"The e-mail was refused: {error}")
    code, words = reply
    is_permanent = code // 100 == 5
    # The size is declared with the sender, so 552 there is about the message.
    is_sender_refused = isinstance(error, smtplib.SMTPSenderRefused) and not (
        code == TOO_LARGE or words.startswith(("5.3.4", "5.2.3"))
    )
    if code == CLOSING or code in SIGN_IN_FIRST or (is_permanent and is_sender_refused):
        return _unavailable(error)
    # A customer's address may hold any word.
    said = re.sub(r"\S+@\S+ ?", "", words)
    is_its_fault = code == TOO_LARGE or ABOUT_THE_MESSAGE.search(said)
    if is_permanent and is_its_fault and not ABOUT_US.search(said):
        return RefusedError(f"The e-mail was refused: {code} {words}")
    return PutOffError(f"The mail server put it off: {code} {words}")
