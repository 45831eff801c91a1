"""Hands a message to the mail server, and says by the reply's code what a failure means."""

import re
import smtplib
from contextlib import suppress

from django.core.mail import EmailMessage, get_connection

CLOSING, TOO_LARGE = 421, 552
SIGN_IN_FIRST = (530, 534, 535, 538)
# Servers often wait for the recipient or the text before they object to the sender, to relaying
# or to a used-up quota. The numbers are enhanced status codes (RFC 3463).
ABOUT_US = re.compile(
    r"^5\.(1\.[78]|4\.5|7\.(8|57|60))\b"
    r"|relay(ing)? (access )?(is )?(denied|not (permitted|allowed))|(unable|not permitted) to relay"
    r"|(sender address|client host) rejected|authentication (is )?required|not verified",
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
    if is_permanent and not ABOUT_US.search(words):
        return RefusedError(f"The e-mail was refused: {code} {words}")
    return PutOffError(f"The mail server put it off: {code} {words}")
